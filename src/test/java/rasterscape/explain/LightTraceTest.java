package rasterscape.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Json;
import rasterscape.camera.Camera;
import rasterscape.camera.Projection;
import rasterscape.geometry.Shapes;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Tracer;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.scene.ShadowMap;

/** Traces of a ball over a floor that shows its back, under every kind of light and finish. */
class LightTraceTest {
  private static final int SIZE = 24;
  private static final Vector3dc TO_SUN = new Vector3d(1, 4, 1).normalize();
  private static final List<Lamp> LAMPS =
      List.of(
          new Lamp(new Vector3d(1, 1, -1), false, new Vector3d(2, 1, 0), new Vector3d(1, 0.2, 0.3)),
          new Lamp(new Vector3d(-0.6, 0, 0.8), true, new Vector3d(0, 0.2, 0.5), new Vector3d()));

  @ParameterizedTest
  @EnumSource(Finish.Highlight.class)
  void everyFinishCanBeRecomputedUnderAnyShading(Finish.Highlight model) {
    Random random = new Random(1);
    for (int flags = 0; flags < 8; flags++) {
      for (Pipeline.Shading shading :
          List.of(Pipeline.Shading.FLAT, Pipeline.Shading.GOURAUD, Pipeline.Shading.PHONG)) {
        Scene scene =
            scene(
                new Finish(model, (flags & 1) > 0, (flags & 2) > 0, 0.3, null),
                flags >> 2,
                shading);
        for (int i = 0; i < 2; i++) {
          PixelTrace trace =
              Tracer.trace(scene, 8, 10 + random.nextInt(4), 10 + random.nextInt(12));
          assertThat(json(trace).getAsJsonArray("lamps")).hasSize(2);
          TraceCheck.recompute(json(trace));
          assertThat(ExplanationText.of(trace, Explanation.of(trace, null)))
              .contains("Lamp 1, a point", "Lamp 2, directional", "texels under a filter 2.5 wide");
        }
      }
    }
  }

  @Test
  void theEdgeOfAShadowIsPartlyLit() {
    Scene scene =
        scene(new Finish(Finish.Highlight.BLINN, false, true, 0, null), 1, Pipeline.Shading.PHONG);
    List<Double> shares = new ArrayList<>();
    for (int x = 2; x < SIZE - 2; x++) {
      JsonObject trace = json(Tracer.trace(scene, 8, x, 17));
      TraceCheck.recompute(trace);
      shares.add(TraceCheck.of(trace.getAsJsonObject("shading"), "sunlit-share")[0]);
    }
    assertThat(shares).contains(1.0).anyMatch(share -> share > 0.05 && share < 0.95);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ggx", "sunlit-share", "shadow-bias", "mirror", "lamp-distance", "lamp-highlight"})
  void theCheckNoticesAWrongNumber(String key) {
    Scene scene =
        scene(new Finish(Finish.Highlight.GGX, true, true, 0.3, null), 1, Pipeline.Shading.PHONG);
    JsonObject trace = json(Tracer.trace(scene, 8, 12, 10));
    JsonElement values =
        key.startsWith("lamp") ? trace.getAsJsonArray("lamps").get(0) : trace.get("shading");
    assertThat(values.getAsJsonObject().has(key)).isTrue();
    values.getAsJsonObject().addProperty(key, 0.123);
    assertThatThrownBy(() -> TraceCheck.recompute(trace)).isInstanceOf(AssertionError.class);
  }

  private static Scene scene(Finish finish, double sun, Pipeline.Shading shading) {
    Material material =
        Material.plain(new Paint.Solid(new Vector3d(0.8, 0.4, 0.2)), 0.5, 9).with(finish);
    List<Draw> draws =
        List.of(
            new Draw(
                Shapes.square(1),
                new Matrix4d().translate(0, -1.5, -4).rotateX(Math.PI / 2).scale(3.9),
                material,
                0,
                null),
            new Draw(Shapes.sphere(8), new Matrix4d().translate(0, 0, -3), material, 2, null));
    Vector3dc center = new Vector3d(0, 0, -3);
    Camera fromSun =
        new Camera(
            new Vector3d(center).fma(5, TO_SUN),
            center,
            new Vector3d(0, 0, 1),
            60,
            1,
            12,
            Projection.ORTHOGRAPHIC);
    ShadowMap shadow = new ShadowMap(fromSun, draws, 16, new ShadowMap.Lookup(0.2, 0.5, 2.5));
    Image faces = Image.painted(2, 12, (x, y) -> 0x204060 + 0x090503 * (x + y));
    Vector3dc gray = new Vector3d(0.1);
    Environment around =
        new Environment(
            new Environment.Lights(TO_SUN, new Vector3d(sun), gray, gray, LAMPS, shadow),
            new Environment.Sky(
                gray, gray, gray, null, Texture.layered("sky", faces, Texture.Kind.CUBE)),
            null,
            null);
    return new Scene(
        SIZE,
        SIZE,
        Scenes.CAMERA,
        draws,
        around,
        Scenes.pipeline(Pipeline.View.COLOR, false, true, false, shading));
  }

  private static JsonObject json(PixelTrace trace) {
    return JsonParser.parseString(Json.write(TraceJson.of(trace))).getAsJsonObject();
  }
}

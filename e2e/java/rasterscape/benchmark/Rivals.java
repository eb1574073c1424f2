package rasterscape.benchmark;

import com.google.gson.Gson;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import rasterscape.lab.terrain.TerrainSettings;
import rasterscape.scene.Environment;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;
import rasterscape.terrain.HeightField;
import rasterscape.terrain.Landform;

/** The pages of the peer and the floor, made from the scene that our own settings give. */
final class Rivals {
  private static final String PAGE =
      """
      <!doctype html><title>%1$s</title><link rel=icon href=icon.svg>
      <script src=%1$s.js defer></script>
      <body style="margin: 0"><canvas width=%2$d height=%3$d style="display: block"></canvas>
      <script type=application/json id=terrain>%4$s</script>
      """;

  private final Bench bench;
  private final Scene scene;
  private final String terrain;

  Rivals(Bench bench, String query) {
    this.bench = bench;
    scene = Scenes.of(query, Bench.WIDTH, Bench.HEIGHT);
    Settings settings = Scenes.settings(query);
    Material material = scene.draws().get(0).material();
    Environment.Lights lights = scene.environment().lights();
    Map<String, Object> values = new HashMap<>();
    values.put("grid", settings.integer(TerrainSettings.GRID));
    values.put("extent", settings.get(TerrainSettings.EXTENT));
    values.put("heights", heights(settings));
    values.put("color", Route.array(((Paint.Solid) material.paint()).color()));
    values.put("specular", material.specular());
    values.put("shininess", material.shininess());
    values.put("toSun", Route.array(lights.toSun()));
    values.put("sun", lights.sun().x());
    values.put("ambient", lights.ambientAbove().x());
    values.put("backdrop", Route.array(scene.environment().sky().horizon()));
    values.put("fov", scene.camera().fovDegrees());
    values.put("near", scene.camera().near());
    values.put("far", scene.camera().far());
    values.put("start", new Route(query).start());
    terrain = new Gson().toJson(values);
  }

  /** The address of the three.js page. */
  String peer() {
    return serve("peer");
  }

  /** The address of the plain WebGL page. */
  String floor() {
    return serve("floor");
  }

  private String serve(String name) {
    String page = PAGE.formatted(name, Bench.WIDTH, Bench.HEIGHT, terrain);
    bench.serve(name + ".html", page.getBytes(StandardCharsets.UTF_8));
    return name + ".html";
  }

  /** As 32-bit floats in Base64. */
  private static String heights(Settings settings) {
    HeightField field =
        new Landform(
                settings.get(TerrainSettings.SHAPE),
                settings.integer(TerrainSettings.GRID),
                settings.integer(TerrainSettings.SEED))
            .sample()
            .finish()
            .withRelief(settings.get(TerrainSettings.RELIEF));
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * field.columns() * field.rows())
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < field.rows(); row++) {
      for (int column = 0; column < field.columns(); column++) {
        bytes.putFloat((float) field.at(column, row));
      }
    }
    return Base64.getEncoder().encodeToString(bytes.array());
  }
}

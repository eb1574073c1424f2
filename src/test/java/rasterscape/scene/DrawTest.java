package rasterscape.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rasterscape.explain.Explanation;
import rasterscape.explain.ExplanationText;
import rasterscape.explain.TraceCheck;
import rasterscape.geometry.Mesh;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Tracer;
import rasterscape.scene.Pipeline.Shading;

class DrawTest {
  private static final Mesh WALL = Scenes.triangles(-9, -9, 0, 9, -9, 0, 0, 9, 0);
  private static final Pipeline TWO_SIDED = Pipeline.showing(Pipeline.View.COLOR).withCull(false);

  @Property(tries = 100)
  void theNormalMatrixIsTheInverseTranspose(@ForAll long seed) {
    Random random = new Random(seed);
    Matrix4d model =
        new Matrix4d()
            .rotateX(random.nextDouble(7))
            .scale(
                random.nextDouble(0.1, 5), random.nextDouble(0.1, 5), random.nextBoolean() ? 2 : -2)
            .rotateY(random.nextDouble(7));
    assertThat(
            wall(model, Scenes.WHITE)
                .normalMatrix()
                .equals(new Matrix3d(model).invert().transpose(), 1e-9))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "-1, 1, 1", "1, -2, 1e-20"})
  void aFlattenedOrMirroredWallIsStillLitHeadOn(double x, double y, double z) {
    for (Shading shading : Shading.values()) {
      PixelTrace trace = trace(shading, wall(new Matrix4d().scaling(x, y, z), Scenes.WHITE));
      assertThat(trace.rgb()).isEqualTo(0xffffff);
      TraceCheck.recompute(trace);
    }
  }

  @ParameterizedTest
  @EnumSource(Shading.class)
  void normalsThatVanishGiveNoNaN(Shading shading) {
    Draw noNormals = wall(new Matrix4d(), Scenes.WHITE).withNormalMatrix(new Matrix3d().zero());
    for (Draw draw :
        List.of(
            noNormals,
            wall(new Matrix4d().scaling(0), Scenes.WHITE),
            wall(new Matrix4d().scaling(1, 0, 1), Scenes.WHITE))) {
      PixelTrace trace = trace(shading, draw);
      assertThat(ExplanationText.of(trace, Explanation.of(trace, null))).doesNotContain("NaN");
    }
  }

  @Test
  void aDrawsOwnNormalMatrixDecidesItsLight() {
    Draw tilted =
        wall(new Matrix4d(), Scenes.WHITE).withNormalMatrix(new Matrix3d().rotationY(Math.PI / 3));
    // cos 60° = 0.5, which is stored as 188.
    assertThat(trace(Shading.PHONG, tilted).rgb()).isEqualTo(188 * 0x010101);
  }

  @ParameterizedTest
  @EnumSource(Shading.class)
  void anUnlitMaterialShowsItsColor(Shading shading) {
    PixelTrace trace =
        trace(shading, wall(new Matrix4d().rotationY(1), Material.unlit(new Vector3d(1, 0.5, 0))));
    assertThat(trace.rgb()).isEqualTo(0xffbc00);
    assertThat(ExplanationText.of(trace, Explanation.of(trace, null))).contains("is not lit");
    TraceCheck.recompute(trace);
  }

  /** A wall that is transformed and then put in front of the camera. */
  private static Draw wall(Matrix4d model, Material material) {
    return new Draw(WALL, new Matrix4d().translation(0, 0, -2).mul(model), material, 0, null);
  }

  private static PixelTrace trace(Shading shading, Draw draw) {
    return Tracer.trace(Scenes.square(5, TWO_SIDED.withShading(shading), draw), 8, 2, 2);
  }
}

package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Intersectiond;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.image.Image;
import rasterscape.scene.Draw;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Pipeline.Shading;
import rasterscape.scene.Pipeline.View;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.shading.Views;

class RasterizerTest {
  private static final Pipeline TRIANGLES = Pipeline.showing(View.TRIANGLES);
  private static final Pipeline BOTH_SIDES =
      Scenes.pipeline(View.TRIANGLES, false, true, false, Shading.PHONG);
  private static final Draw NEAR =
      Scenes.draw(Scenes.triangles(-9, -9, -1, 9, -9, -1, 0, 9, -1), 0);
  private static final Draw FAR = Scenes.draw(Scenes.triangles(-9, -9, -2, 9, -9, -2, 0, 9, -2), 1);

  @Test
  void rowZeroIsTheTopAndColumnZeroTheLeft() {
    Image frame =
        render(4, TRIANGLES, Scenes.draw(Scenes.triangles(-1, 1, -1, -1, 0.2, -1, -0.2, 1, -1), 0));
    assertThat(covered(frame)).containsExactly(0);
  }

  @Test
  void theNearerTriangleWinsInEitherOrder() {
    assertThat(render(4, TRIANGLES, NEAR, FAR).rgb(2, 2)).isEqualTo(Views.triangleColor(0));
    assertThat(render(4, TRIANGLES, FAR, NEAR).rgb(2, 2)).isEqualTo(Views.triangleColor(0));
  }

  @Test
  void withoutTheDepthTestTheLastTriangleWins() {
    Pipeline painter = Scenes.pipeline(View.TRIANGLES, true, false, false, Shading.PHONG);
    assertThat(render(4, painter, NEAR, FAR).rgb(2, 2)).isEqualTo(Views.triangleColor(1));
  }

  @Test
  void aClockwiseTriangleIsDrawnOnlyWithoutCulling() {
    Draw back = Scenes.draw(Scenes.triangles(9, -9, -1, -9, -9, -1, 0, 9, -1), 0);
    assertThat(covered(render(4, TRIANGLES, back))).isEmpty();
    assertThat(covered(render(4, BOTH_SIDES, back))).hasSize(16);
  }

  /** The floor y = -1 is seen in row r of 64 at the depth 32 / (r + 0.5 - 32). */
  @Test
  void aFloorThatRunsBehindTheEyeHasTheRightDepthInEveryRow() {
    Draw floor = Scenes.draw(Scenes.triangles(0, -1, 500, 900, -1, -150, -900, -1, -150), 0);
    Image frame = Rasterizer.render(Scenes.square(64, Pipeline.showing(View.DEPTH), floor), 12);
    for (int row = 0; row < 64; row++) {
      double depth = row < 32 ? 100 : 32 / (row + 0.5 - 32);
      // The view shows d / (d + 1), stretched to run from the near plane to the far one.
      int gray =
          (int) Math.round(255 * (depth / (depth + 1) - 1 / 11.0) / (100 / 101.0 - 1 / 11.0));
      for (int column = 0; column < 64; column++) {
        assertThat(frame.rgb(column, row)).as("row %d", row).isEqualTo(gray * 0x010101);
      }
    }
  }

  @Test
  void theNearAndFarPlanesCutAFloorOff() {
    // From depth 100 at row 32 + 0.32 h to depth 0.1 at row 32 + 320 h, for a floor h below the
    // eye.
    Draw low = Scenes.draw(Scenes.triangles(0, -0.05, 500, 900, -0.05, -150, -900, -0.05, -150), 0);
    Draw deep = Scenes.draw(Scenes.triangles(0, -25, 500, 900, -25, -150, -900, -25, -150), 0);
    assertThat(covered(render(64, TRIANGLES, low)))
        .isEqualTo(IntStream.range(32 * 64, 48 * 64).boxed().toList());
    assertThat(covered(render(64, TRIANGLES, deep)))
        .isEqualTo(IntStream.range(40 * 64, 64 * 64).boxed().toList());
  }

  @Test
  void antialiasingAveragesTheSamples() {
    Draw left = Scenes.draw(Scenes.triangles(0, -9, -1, 0, 9, -1, -9, 0, -1), 0);
    Image frame = render(3, Scenes.pipeline(View.COLOR, true, true, true, Shading.NONE), left);
    assertThat(List.of(frame.rgb(0, 1), frame.rgb(1, 1), frame.rgb(2, 1)))
        .containsExactly(0xffffff, 0x808080, 0);
  }

  /** From inside, a closed mesh fills the picture, and most of what is seen has been clipped. */
  @Property(tries = 100)
  void aClosedMeshAroundTheEyeCoversEveryPixelExactlyOnce(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 8) int bits) {
    Random random = new Random(seed);
    Matrix3d turn =
        new Matrix3d()
            .rotationXYZ(7 * random.nextDouble(), 7 * random.nextDouble(), 7 * random.nextDouble());
    Vector3d[] tips = new Vector3d[6];
    Arrays.setAll(
        tips,
        i ->
            new Vector3d()
                .setComponent(i / 2, (i % 2 == 0 ? 1 : -1) * (1 + 20 * random.nextDouble()))
                .mul(turn));
    List<Integer> pixels = new ArrayList<>();
    for (int face = 0; face < 8; face++) {
      Vector3d a = tips[face & 1];
      Vector3d b = tips[2 + (face >> 1 & 1)];
      Vector3d c = tips[4 + (face >> 2)];
      Draw draw = Scenes.draw(Scenes.triangles(a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z), 0);
      pixels.addAll(covered(Rasterizer.render(Scenes.square(32, BOTH_SIDES, draw), bits)));
    }
    assertThat(pixels.stream().sorted().toList())
        .isEqualTo(IntStream.range(0, 32 * 32).boxed().toList());
  }

  /** JOML's ray-triangle test knows nothing of clipping, edge functions or depth buffers. */
  @Property(tries = 60)
  void everyPixelShowsTheTriangleThatItsRayHitsFirst(@ForAll long seed, @ForAll boolean cull) {
    Draw soup = Scenes.draw(Scenes.triangles(new Random(seed).doubles(9 * 12, -3, 3).toArray()), 0);
    Image frame = Rasterizer.render(Scenes.square(40, cull ? TRIANGLES : BOTH_SIDES, soup), 12);
    int wrong = 0;
    for (int y = 0; y < 40; y++) {
      for (int x = 0; x < 40; x++) {
        wrong +=
            frame.rgb(x, y)
                    == firstHit(
                        soup, new Vector3d((x + 0.5) / 20 - 1, 1 - (y + 0.5) / 20, -1), cull)
                ? 0
                : 1;
      }
    }
    // Snapping moves an edge by up to 1/8192 of a pixel, which can take it over a center.
    assertThat(wrong).isLessThanOrEqualTo(1);
  }

  private static int firstHit(Draw soup, Vector3d ray, boolean cull) {
    double nearest = Scenes.CAMERA.far();
    int color = 0;
    for (int t = 0; t < soup.mesh().triangles().count(); t++) {
      Vector3d a = Scenes.corner(soup, t, 0);
      Vector3d b = Scenes.corner(soup, t, 1);
      Vector3d c = Scenes.corner(soup, t, 2);
      double depth =
          cull
              ? Intersectiond.intersectRayTriangleFront(new Vector3d(), ray, a, b, c, 1e-12)
              : Intersectiond.intersectRayTriangle(new Vector3d(), ray, a, b, c, 1e-12);
      if (depth >= Scenes.CAMERA.near() && depth < nearest) {
        nearest = depth;
        color = Views.triangleColor(t);
      }
    }
    return color;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 64})
  void theImageIsTheSameInAnyNumberOfBands(int bands) {
    Scene scene = Scenes.of("preset=landscape&grid=96", 101, 57);
    assertThat(ParallelRasterizer.render(scene, 8, bands).rgba())
        .isEqualTo(Rasterizer.render(scene, 8).rgba());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5, 8, 12})
  void theProbeFindsTheSubpixelBits(int bits) {
    assertThat(SubpixelProbe.measure(scene -> Rasterizer.render(scene, bits))).isEqualTo(bits);
  }

  private static Image render(int size, Pipeline pipeline, Draw... draws) {
    return Rasterizer.render(Scenes.square(size, pipeline, draws), 8);
  }

  /** The pixels that are not black, numbered in reading order. */
  private static List<Integer> covered(Image frame) {
    return IntStream.range(0, frame.width() * frame.height())
        .filter(i -> frame.rgb(i % frame.width(), i / frame.width()) != 0)
        .boxed()
        .toList();
  }
}

package rasterscape.lab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Scenes;

/** The bump and environment presets. */
class SurfaceLessonsTest {
  @Test
  void onlyDisplacementChangesTheOutline() {
    List<Image> frames =
        Lists.map(
            Scenes.of("lab=texture&preset=bump&antialias=off", 480, 270).panes().subList(0, 3),
            pane -> Rasterizer.render(pane.scene(), 8));

    assertThat(outline(frames.get(1))).isEqualTo(outline(frames.get(0)));
    assertThat(new ImageDifference(frames.get(0), frames.get(1)).countBeyond(10))
        .isGreaterThan(1000);
    BitSet moved = outline(frames.get(2));
    moved.xor(outline(frames.get(0)));
    assertThat(moved.cardinality()).isGreaterThan(200);
  }

  @Test
  void theNormalMapHoldsTheNormalsOfTheHeights() {
    Image relief = Carving.of(Carving.Pattern.STUDS).relief().level(0);
    for (int x = 0; x < relief.width(); x += 3) {
      double u = (x + 0.5) / relief.width();
      double v = 40.5 / relief.height();
      Function<Double, Double> alongU =
          step -> Carving.heightOf(Carving.Pattern.STUDS, u + step, v);
      Function<Double, Double> alongV =
          step -> Carving.heightOf(Carving.Pattern.STUDS, u, v + step);
      Vector3d normal =
          new Vector3d(2e-6, 0, Carving.DEPTH * (alongU.apply(1e-6) - alongU.apply(-1e-6)))
              .cross(0, 2e-6, Carving.DEPTH * (alongV.apply(1e-6) - alongV.apply(-1e-6)));
      Vector3d stored =
          new Vector3d(relief.channel(x, 40, 0), relief.channel(x, 40, 1), relief.channel(x, 40, 2))
              .sub(128, 128, 128);

      assertThat(Math.toDegrees(stored.angle(normal))).as("degrees at column %d", x).isLessThan(4);
      assertThat(relief.channel(x, 40, 3) / 255.0).isCloseTo(alongU.apply(0.0), within(0.002));
    }
  }

  @Test
  void theMiddleOfABallMirrorsWhatIsBehindTheEye() {
    Shown shown = Shown.of("lab=texture&preset=environment&eye=4,1,2&spot=0,0");

    // On the face +x, u is (1 − z/x) / 2 and v is (1 − y/x) / 2.
    assertThat(shown.numbers("uv")).containsExactly(new double[] {0.25, 0.375}, within(0.003));
    assertThat(shown.readouts().get(1).label()).startsWith("Face +x");
  }

  @Test
  void pastTheObjectTheLineOfSightItselfPicksTheTexel() {
    // Seen from inside, the face −z has u growing to the left and v growing downward.
    Shown shown = Shown.of("lab=texture&preset=environment&eye=0,0,9&spot=0.1,0.9");

    assertThat(shown.readouts().get(1).label()).startsWith("Face −z");
    assertThat(shown.numbers("texel")[0]).isLessThan(160);
    assertThat(shown.numbers("texel")[1]).isLessThan(160);
  }

  private static BitSet outline(Image frame) {
    BitSet covered = new BitSet();
    for (int i = 0; i < frame.width() * frame.height(); i++) {
      covered.set(i, frame.rgb(i % frame.width(), i / frame.width()) != frame.rgb(0, 0));
    }
    return covered;
  }
}

package rasterscape.lab.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.settings.Preset;
import rasterscape.settings.Schema;

/** Course pages name labs and presets, so these names and their order are fixed. */
class SyllabusTest {
  private static final String SYLLABUS =
      """
      terrain: landscape classic plain endless
      transform: basic-2d order homogeneous basic-3d frames cylinder normals robot
      camera: look-at frustum spaces parallel vanishing-points depth-precision
      raster: line flood-fill scanline triangulate triangle fill-rule interpolate clip back-face z-buffer
      shading: terms interpolation lights brdf shadows model editor
      texture: mapping filter wrap bump environment srgb
      ray: intersect whitted sampling soft-shadows depth-of-field motion-blur versus global
      color: spectrum matching chromaticity gamut spaces channels
      vision: cones metamers deficiency fovea constancy illusions depth-cues
      image: memory sampling bit-depth alpha
      tone: exposure curve glare
      display: gamma buffers vsync
      """;

  @Test
  void everyLabHasThePresetsOfTheSyllabusInItsOrder() {
    List<String> labs = Lists.map(Course.labs(), lab -> line(lab.schema()));

    assertThat(SYLLABUS.lines().toList()).containsSubsequence(labs);
    assertThat(Course.labs())
        .extracting(lab -> lab.schema().name())
        .startsWith("terrain", "transform", "camera", "raster");
  }

  private static String line(Schema lab) {
    return lab.name() + ": " + String.join(" ", Lists.map(lab.presets(), Preset::name));
  }
}

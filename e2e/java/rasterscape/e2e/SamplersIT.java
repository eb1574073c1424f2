package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.settings.Query;

/**
 * The GPU against the rasterizer in the modes of the texture lab that its presets do not open in.
 */
class SamplersIT extends BrowserTest {
  private static final List<String> MODES =
      List.of(
          "preset=filter&filter=bilinear",
          "preset=filter&filter=nearest-mipmap-nearest&other-filter=linear-mipmap-nearest",
          "preset=filter&filter=nearest-mipmap-linear&tint-levels=on",
          "preset=srgb&decode=on",
          "preset=srgb&encode=on",
          "preset=bump&relief-pattern=weave&view=normals",
          "preset=bump&relief-pattern=studs&relief-depth=0.3",
          "preset=environment&shape=knot&mirror=0.6&metal-color=ffc860");

  private Tab tab;

  @BeforeEach
  void openOneSmallTab() {
    tab = newTab(Device.sized(160, 90)).open("lab=texture&preset=filter&antialias=off&ui=none");
  }

  @TestFactory
  Stream<DynamicTest> agreesWithTheRasterizer() {
    return DynamicTest.stream(
        MODES.stream(), query -> query, query -> Agreement.of(tab.set(Query.parse(query))).check());
  }

  @Test
  void anisotropyChangesTheGpusPicture() {
    Image plain = tab.capture(320, 180);
    Image sharper = tab.set("anisotropy", "16").capture(320, 180);

    assertThat(new ImageDifference(plain, sharper).countBeyond(10)).isGreaterThan(500);
  }
}

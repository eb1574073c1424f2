package rasterscape.e2e;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rasterscape.settings.Query;

/** The GPU against the rasterizer, in the lighting's modes that no preset opens with. */
class LightingIT extends BrowserTest {
  private static final List<String> MODES =
      List.of(
          "terms&match-blinn=on&shininess=1&light-angle=-110",
          "interpolation&slices=20&edges=on&shininess=500",
          "lights&highlight=phong&falloff=linear&two-sided=off",
          "lights&highlight=blinn&falloff=none&shape=torus&lamp-1=directional&lamp-2=off",
          "lights&shininess=500&lamp-5=point&lamp-6=point&lamp-7=directional&lamp-8=point",
          "brdf&roughness=0.05&shape=sphere",
          "brdf&roughness=0.9&reflectance=1&incidence=75");

  @TestFactory
  Stream<DynamicTest> agreesWithTheRasterizer() {
    Tab tab = newTab(Device.sized(160, 90)).open("lab=raster&antialias=off&ui=none");
    return DynamicTest.stream(
        MODES.stream(),
        mode -> mode,
        mode -> {
          tab.set(Query.parse("lab=raster&preset=line"));
          Agreement.of(tab.set(Query.parse("lab=shading&preset=" + mode))).check();
        });
  }
}

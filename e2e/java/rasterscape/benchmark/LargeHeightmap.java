package rasterscape.benchmark;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import rasterscape.terrain.HeightField;
import rasterscape.terrain.Landform;

/** Opens a 16-bit PNG of 4097 by 4097 samples in the landscape, and flies over it. */
final class LargeHeightmap {
  private static final int CELLS = 4096;
  private static final String FETCH =
      "fetch('large.png').then(r => r.blob()).then(b => { probe.file = new File([b], 'large.png'); })";

  /** The stall ends with the frame issued: the read that waits for the GPU is not the page's. */
  private static final String LOAD =
      """
      async () => {
        const start = performance.now();
        const stall = await probe.longestStall(() => probe.element.load([probe.file]));
        probe.finish();
        return [performance.now() - start, stall];
      }
      """;

  private LargeHeightmap() {}

  static void run(Bench bench, Report report) throws IOException {
    bench.serve("large.png", png());
    Subject ours = bench.open(Bench.ours("preset=landscape"));
    ours.run(FETCH);
    List<?> millis = (List<?>) ours.run(LOAD);
    report.note("4097 heightmap: first frame", sample(millis.get(0)), " ms");
    report.note("4097 heightmap: longest stall", sample(millis.get(1)), " ms");

    // Loading fits the camera to the file.
    String camera =
        (String)
            ours.run(
                "['eye', 'target'].map(name => name + '=' + probe.element.get(name)).join('&')");
    Route route = new Route(camera);
    Sample times = Sample.of(2, leg -> ours.frameMillis(route.spiral(leg, 2, 1)));
    report.note("4097 heightmap: frame", times, " ms");
    ours.picture(route.start(), "heightmap");
    Profiler.printCpu("loading the heightmap", ours, () -> ours.run(LOAD));
  }

  private static Sample sample(Object number) {
    return new Sample(((Number) number).doubleValue());
  }

  private static byte[] png() throws IOException {
    HeightField field =
        new Landform(Landform.Shape.MOUNTAINS, CELLS, 1).sample().finish().withRelief(0xffff);
    BufferedImage image = new BufferedImage(CELLS + 1, CELLS + 1, BufferedImage.TYPE_USHORT_GRAY);
    for (int row = 0; row <= CELLS; row++) {
      for (int column = 0; column <= CELLS; column++) {
        image.getRaster().setSample(column, row, 0, (int) field.at(column, row));
      }
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return png.toByteArray();
  }
}

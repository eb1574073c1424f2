package rasterscape.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rasterscape.base.Decimals;
import rasterscape.base.Json;
import rasterscape.base.Lists;
import rasterscape.color.ColorReport;
import rasterscape.settings.ColorType;

/** {@code color}: sRGB colors in every space. */
@Command(name = "color", description = "Print sRGB colors in every color space.")
final class ColorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "COLOR",
      arity = "1..*",
      description = "Such as '#f80', FF8800, 'rgb(255 136 0)' or 255,136,0.")
  private List<String> colors;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    List<Integer> parsed = Lists.map(colors, new ColorType()::read);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.write(Lists.map(parsed, ColorReport::byKey)));
      return Main.SUCCESS;
    }
    for (int rgb : parsed) {
      out.println("#" + new ColorType().print(rgb));
      for (ColorReport color : ColorReport.all(rgb)) {
        out.printf("  %-24s", color.space());
        for (Double number : color.numbers()) {
          out.printf("%11s", number == null ? "none" : Decimals.print(Decimals.round(number, 5)));
        }
        out.println();
      }
    }
    return Main.SUCCESS;
  }
}

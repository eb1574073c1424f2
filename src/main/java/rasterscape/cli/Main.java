package rasterscape.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import rasterscape.base.BadInputException;

/** The command line: picks a command, and turns every refusal into one line and a status. */
@Command(
    name = "rasterscape",
    description = "Serves and exports the site, and draws and compares pictures without a browser.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    exitCodeOnExecutionException = Main.INTERNAL_ERROR,
    scope = ScopeType.INHERIT,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ServeCommand.class,
      ExportCommand.class,
      LabsCommand.class,
      RenderCommand.class,
      ExplainCommand.class,
      CompareCommand.class,
      InfoCommand.class,
      ColorCommand.class,
      ThumbnailsCommand.class
    })
public final class Main {
  static final int SUCCESS = 0;
  static final int IMAGES_DIFFER = 1;
  static final int BAD_INPUT = 2;

  /** A bug of ours, which a script must not take for a difference between images. */
  static final int INTERNAL_ERROR = 70;

  private final Supplier<Map<String, byte[]>> site;

  Main(Supplier<Map<String, byte[]>> site) {
    this.site = site;
  }

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, outputCharset());
    PrintWriter err = new PrintWriter(System.err, true, outputCharset());
    System.exit(new Main(BundledSite::files).run(args, out, err));
  }

  /** The files of the static site, by name. */
  Map<String, byte[]> site() {
    return site.get();
  }

  /** Runs one command, and returns its exit status. */
  int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine commandLine =
        new CommandLine(this)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((mistake, unused) -> refuse(err, explain(mistake)))
            .setExecutionExceptionHandler(
                (exception, command, parsed) -> {
                  if (exception instanceof BadInputException refusal) {
                    return refuse(err, refusal.reason());
                  }
                  throw exception;
                });
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      return refuse(err, "Out of memory. Give Java more, as in: java -Xmx4g -jar rasterscape.jar");
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int refuse(PrintWriter err, String reason) {
    err.println("rasterscape: " + reason.replaceAll("\\p{Cntrl}+", " "));
    return BAD_INPUT;
  }

  private static String explain(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    if (command.getParent() != null) {
      return mistake.getMessage() + ". See \"" + command.getCommandName() + " --help\".";
    }
    String cause =
        mistake instanceof UnmatchedArgumentException unknown
            ? "There is no command " + BadInputException.quote(unknown.getUnmatched().get(0))
            : "Give a command";
    String names = String.join(", ", command.getSubcommands().keySet());
    return cause + ". The commands are " + names + "; see \"--help\".";
  }

  /** The system's encoding, or UTF-8 where none is set and Java would fall back on ASCII. */
  private static Charset outputCharset() {
    String system = System.getProperty("native.encoding");
    String consoleBeforeJava19 = System.getProperty("sun.stdout.encoding", system);
    Charset charset = Charset.forName(System.getProperty("stdout.encoding", consoleBeforeJava19));
    return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Rasterscape " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}

package rasterscape.cli;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import rasterscape.base.BadInputException;

/** {@code serve}: the site on loopback, until the process is stopped. */
@Command(name = "serve", description = "Serve the site to this computer and print its URL.")
final class ServeCommand implements Callable<Integer> {
  private static final int USUAL_PORT = 8080;
  private static final int ANY_FREE_PORT = 0;

  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 takes any free port. Default: " + USUAL_PORT + " if free, else any.")
  private @Nullable Integer port;

  @Override
  public Integer call() {
    try (SiteServer server = start(main.site())) {
      spec.commandLine()
          .getOut()
          .println("Rasterscape is at " + server.url() + " (Ctrl+C stops it)");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Main.SUCCESS;
  }

  private SiteServer start(Map<String, byte[]> site) {
    if (port != null) {
      Options.checkRange("--port", port, 0, 65535);
      return listen(site, port);
    }
    try {
      return new SiteServer(site, USUAL_PORT);
    } catch (IOException taken) {
      return listen(site, ANY_FREE_PORT);
    }
  }

  private static SiteServer listen(Map<String, byte[]> site, int port) {
    try {
      return new SiteServer(site, port);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot serve on port " + port + ": " + e.getMessage() + ". --port 0 takes a free one.");
    }
  }
}

package rasterscape.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import rasterscape.base.BadInputException;

/** {@code export}: the site as files that any web space can host. */
@Command(name = "export", description = "Write the static site into a folder.")
final class ExportCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder, which is made if need be.")
  private Path folder;

  @Option(names = "--force", description = "Replace files of the same name, such as index.html.")
  private boolean force;

  @Override
  public Integer call() {
    Map<String, byte[]> site = main.site();
    if (!force) {
      site.forEach(this::checkNothingIsLost);
    }
    UserFiles.createFolder(folder);
    site.forEach(
        (name, content) -> {
          Path file = folder.resolve(name);
          UserFiles.createFolder(file.toAbsolutePath().resolveSibling(""));
          UserFiles.write(file, content);
        });
    spec.commandLine()
        .getOut()
        .println("Wrote " + site.size() + " files. Open " + folder.resolve("index.html"));
    return Main.SUCCESS;
  }

  /** The script can only be an earlier one of ours, but an {@code index.html} may be anyone's. */
  private void checkNothingIsLost(String name, byte[] content) {
    Path file = folder.resolve(name);
    if (!name.equals("rasterscape.js")
        && Files.exists(file)
        && !Arrays.equals(UserFiles.read(file), content)) {
      throw new BadInputException(
          file + " is already there, with other content. Use another folder, or add --force.");
    }
  }
}

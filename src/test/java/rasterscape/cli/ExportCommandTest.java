package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  @TempDir private Path folder;

  @Test
  void writesEveryFileIntoANewFolder() {
    Path site = folder.resolve("course/graphics");

    assertThat(Run.of("export", site).status()).isZero();

    Run.SITE.forEach((name, content) -> assertThat(site.resolve(name)).hasBinaryContent(content));
    assertThat(site.toFile().list()).hasSize(3);
  }

  @Test
  void updatesAnEarlierExportAndLeavesOtherFiles() throws IOException {
    Run.of("export", folder);
    Path script = Files.writeString(folder.resolve("rasterscape.js"), "// older");
    Path notes = Files.writeString(folder.resolve("notes.html"), "mine");

    assertThat(Run.of("export", folder).status()).isZero();

    assertThat(script).hasContent("// script");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void replacesAnotherIndexOnlyByForce() throws IOException {
    Path index = Files.writeString(folder.resolve("index.html"), "mine");

    Run.of("export", folder).assertRefused("index.html", "--force");
    assertThat(index).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactly("index.html");

    assertThat(Run.of("export", folder, "--force").status()).isZero();
    assertThat(index).hasContent("<!doctype html>");
  }

  @Test
  void refusesAFileInPlaceOfTheFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("site"), "mine");

    Run.of("export", file).assertRefused(file.toString(), "a file is in the way");
  }
}

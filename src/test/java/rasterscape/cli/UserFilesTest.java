package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rasterscape.base.BadInputException;

class UserFilesTest {
  @TempDir private Path folder;

  @Test
  void readsUpToTheLimitAndNoMore() throws IOException {
    int limit = 1_000_000;
    Path file = Files.write(folder.resolve("large"), new byte[limit]);
    assertThat(UserFiles.read(file, limit)).hasSize(limit);

    Files.write(file, new byte[limit + 1]);
    assertThatThrownBy(() -> UserFiles.read(file, limit)).hasMessageContaining("limit of 1 MB");
  }

  @Test
  void refusesAFolder() {
    assertThatThrownBy(() -> UserFiles.read(folder)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> UserFiles.write(folder, new byte[1]))
        .hasMessageContaining("it is a folder");
  }

  @Test
  void namesAMissingFolder() {
    Path missing = folder.resolve("missing");

    assertThatThrownBy(() -> UserFiles.write(missing.resolve("a.png"), new byte[1]))
        .hasMessageContaining("there is no folder " + missing);
  }

  @Test
  void replacesAFileAndLeavesNothingBesideIt() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old and long");

    UserFiles.write(file, new byte[] {1});

    assertThat(file).hasBinaryContent(new byte[] {1});
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void leavesNothingWhenTheLastStepFails() {
    Path nameTooLong = folder.resolve("n".repeat(300));

    assertThatThrownBy(() -> UserFiles.write(nameTooLong, new byte[1]))
        .isInstanceOf(BadInputException.class);
    assertThat(folder).isEmptyDirectory();
  }
}

package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteBuilderTest {
  @TempDir private Path project;

  @BeforeEach
  void layOutProject() throws IOException {
    for (String name :
        List.of(
            "LICENSE",
            "NOTICES.txt",
            "web/index.html",
            "web/element.css",
            "target/teavm/module.js",
            "target/classes/Main.class",
            "target/web/stale.html")) {
      Files.createDirectories(project.resolve(name).getParent());
      Files.writeString(project.resolve(name), name);
    }
  }

  @Test
  void writesTheSiteAfresh() throws IOException {
    build();

    assertThat(project.resolve("target/web").toFile().list())
        .containsExactlyInAnyOrder("index.html", "rasterscape.js", "LICENSE.txt", "NOTICES.txt");
    assertThat(project.resolve("target/web/rasterscape.js"))
        .content()
        .startsWith("/*! Rasterscape, MIT license")
        .contains("target/teavm/module.js");
  }

  @Test
  void failsOverTheBudget() throws IOException {
    byte[] incompressible = new byte[2000];
    new Random(1).nextBytes(incompressible);
    Files.write(
        project.resolve("target/teavm/module.js"), Base64.getEncoder().encode(incompressible));

    assertThatThrownBy(this::build).hasMessageContaining("over its budget of 2 kB");
  }

  @Test
  void minifiesAgainWhenTheModuleChanges() throws IOException {
    for (int term : List.of(20, 30)) {
      Files.writeString(project.resolve("target/teavm/module.js"), "alert(1 + " + term + ");");
      SiteBuilder.build(project, project.resolve("target"), 2, true);

      assertThat(project.resolve("target/web/rasterscape.js"))
          .content()
          .contains("alert(" + (1 + term) + ")");
    }
  }

  private void build() throws IOException {
    SiteBuilder.build(project, project.resolve("target"), 2, false);
  }
}

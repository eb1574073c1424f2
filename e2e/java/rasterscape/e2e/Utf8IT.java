package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The script converts UTF-8 with other code than the JVM, so links are tested here as well. */
class Utf8IT extends BrowserTest {
  @Test
  void readsAndWritesLinksBeyondAscii() {
    serve("hill.csv", "1,2,3\n4,9,6\n3,2,1\n");
    String name = "heightmap=hill.csv%3F%C3%A9%E2%82%AC%F0%9F%8F%94";

    Tab tab = open("preset=classic&" + name + "%FF");

    assertThat(tab.get("heightmap")).endsWith("hill.csv?é€🏔�");
    assertThat(tab.link()).contains("hill.csv%3F%C3%A9%E2%82%AC%F0%9F%8F%94%EF%BF%BD");
  }
}

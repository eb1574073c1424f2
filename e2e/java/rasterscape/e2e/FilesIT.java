package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FilesIT extends PageTest {
  private static final String OPEN = "preset=classic&controls=heightmap,fov";

  @Test
  void aDroppedFileIsShownAndFramedAndCanBeRemoved() {
    Tab tab = newTab(WINDOW).open(OPEN + "&eye=900,900,900");
    drop(tab, "<i>hill.pgm", HILL);
    await(tab, "e.stats.triangles === 8");
    assertThat(tab.link()).doesNotContain("eye=", "hill");
    assertThat(part(tab, ".row.file").innerText()).contains("<i>hill.pgm", "not part of the link");

    button(tab, "Remove").click();
    await(tab, "e.stats.triangles === 20000");
  }

  @Test
  void aBrokenOrHugeFileLeavesTheTerrain() {
    Tab tab = newTab(WINDOW).open(OPEN);
    tab.page()
        .waitForFileChooser(() -> button(tab, "Choose file").click())
        .setFiles(new FilePayload("hill.pgm", "", HILL.getBytes(StandardCharsets.US_ASCII)));
    await(tab, "e.stats.triangles === 8");
    byte[] before = tab.capture(64, 48).rgba();

    drop(tab, "cut.pgm", "P2 3 3 9 0 0");
    assertThat(part(tab, ".notice").innerText()).contains("cut.pgm");
    assertThatThrownBy(
            () ->
                tab.call(
                    "e => e.load([{name: 'huge.hgt', size: 5e9, arrayBuffer() { throw 'read'; }}])"))
        .hasMessageContaining("huge.hgt is too large");
    assertThat(tab.capture(64, 48).rgba()).isEqualTo(before);
  }

  @Test
  void aLinkOpensOnItsFileAndKeepsItsCamera() {
    serve("maps/hill.pgm", HILL);
    Tab tab = newTab(WINDOW).open(OPEN + "&heightmap=maps/hill.pgm&eye=1,80,90");
    assertThat(tab.call("e => [e.stats.frames, e.stats.triangles]")).isEqualTo(List.of(1, 8));
    assertThat(tab.link()).contains("heightmap=maps/hill.pgm", "eye=1,80,90");

    Tab embedded = embed(WINDOW, "<raster-scape preset=classic heightmap=maps/hill.pgm>");
    assertThat(embedded.link()).contains("heightmap=" + url("maps/hill.pgm"));
  }

  @Test
  void laterSettingsOutrankAFileThatIsStillComing() {
    serve("hill.pgm", HILL);
    Tab tab = newTab(WINDOW).open(OPEN);
    tab.call("e => Promise.all([e.set({heightmap: 'hill.pgm'}), e.set({eye: [1, 2, 3]})])");
    assertThat(tab.link()).contains("heightmap=hill.pgm", "eye=1,2,3");
  }

  @Test
  void aUrlThatFailsSaysWhy() {
    expectProblem("404");
    Tab tab = newTab(WINDOW).open(OPEN + "&heightmap=gone.png&fov=33");
    assertThat(part(tab, ".notice").innerText()).contains("gone.png", "404");
    assertThat(tab.get("fov")).isEqualTo("33");

    Locator field = tab.element().getByLabel("URL");
    field.fill("typo.png");
    field.press("Enter");
    assertThat(part(tab, ".refusal:not(:empty)").innerText()).contains("typo.png", "404");
    assertThat(field.inputValue()).isEqualTo("typo.png");
  }

  @Test
  void anotherSiteMayRefuseOrSendTooMuch() throws IOException {
    expectProblem("CORS");
    expectProblem("ERR_FAILED");
    HttpServer other =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    other.createContext(
        "/private.pgm",
        exchange -> {
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    other.createContext(
        "/huge.hgt",
        exchange -> {
          exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
          exchange.getResponseHeaders().add("Content-Type", "image/png");
          exchange.sendResponseHeaders(200, 5_000_000_000L);
          exchange.getResponseBody().write(new byte[2048]);
          exchange.getResponseBody().flush();
        });
    other.start();
    try {
      String site = "http://127.0.0.1:" + other.getAddress().getPort();
      Tab tab = openSmall("");
      assertThatThrownBy(() -> tab.set("heightmap", site + "/private.pgm"))
          .hasMessageContaining("CORS");
      List<String> endings = new ArrayList<>();
      tab.page().onRequestFailed(request -> endings.add(request.url() + " " + request.failure()));
      assertThatThrownBy(() -> tab.set("heightmap", site + "/huge.hgt"))
          .hasMessageContaining("too large");
      tab.page().waitForCondition(() -> endings.contains(site + "/huge.hgt net::ERR_ABORTED"));
    } finally {
      other.stop(0);
    }
  }

  private static void drop(Tab tab, String name, String text) {
    Object transfer =
        tab.page()
            .evaluateHandle(
                "([name, text]) => { const transfer = new DataTransfer();"
                    + " transfer.items.add(new File([text], name)); return transfer; }",
                List.of(name, text));
    part(tab, "canvas").dispatchEvent("drop", Map.of("dataTransfer", transfer));
  }
}

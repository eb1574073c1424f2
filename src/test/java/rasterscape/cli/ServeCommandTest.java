package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ServeCommandTest {
  private Thread command;

  @AfterEach
  void stop() throws InterruptedException {
    if (command != null) {
      command.interrupt();
      command.join();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', text/html; charset=utf-8, <!doctype html>",
    "index.html?lab=terrain, text/html; charset=utf-8, <!doctype html>",
    "rasterscape.js, text/javascript; charset=utf-8, // script",
    "icons/icon.svg, image/svg+xml, <svg/>"
  })
  void servesEachFileWithItsType(String path, String type, String body) throws Exception {
    HttpResponse<String> response = request("GET", serve("serve", "--port", "0") + path);

    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.headers().firstValue("Content-Type")).contains(type);
    assertThat(response.body()).isEqualTo(body);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "../pom.xml", "icons/%2e%2e/%2e%2e/pom.xml", "icons/"})
  void servesNothingButTheSite(String path) throws Exception {
    assertThat(request("GET", serve("serve", "--port", "0") + path).statusCode()).isEqualTo(404);
  }

  @Test
  void answersOnlyGetAndHead() throws Exception {
    String url = serve("serve", "--port", "0");

    assertThat(request("HEAD", url).statusCode()).isEqualTo(200);
    assertThat(request("POST", url).statusCode()).isEqualTo(405);
  }

  @Test
  void takesAnotherPortWhenTheUsualOneIsTaken() throws Exception {
    try (ServerSocket occupant = new ServerSocket()) {
      try {
        occupant.bind(new InetSocketAddress("127.0.0.1", 8080));
      } catch (BindException takenAlready) {
        // That does just as well.
      }
      String url = serve("serve");

      assertThat(url).doesNotContain(":8080/");
      assertThat(request("GET", url).statusCode()).isEqualTo(200);
    }
  }

  @Test
  void refusesAChosenPortThatIsTaken() throws IOException {
    try (ServerSocket occupant = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      int port = occupant.getLocalPort();
      Run.of("serve", "--port", port).assertRefused("port " + port, "--port 0");
    }
  }

  @Test
  void refusesAPortOutOfRange() {
    Run.of("serve", "--port", 65536).assertRefused("--port", "0 to 65535");
    Run.of("serve", "--port", -1).assertRefused("--port", "0 to 65535");
  }

  /** Starts the command, and returns the URL that it prints. */
  private String serve(String... args) throws IOException {
    PipedReader printed = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(printed), true);
    command = new Thread(() -> new Main(() -> Run.SITE).run(args, out, out));
    command.start();
    String line = new BufferedReader(printed).readLine();
    assertThat(line).matches(".* http://127\\.0\\.0\\.1:\\d+/ .*");
    return line.replaceAll(".*(http\\S+).*", "$1");
  }

  private static HttpResponse<String> request(String method, String url) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
  }
}

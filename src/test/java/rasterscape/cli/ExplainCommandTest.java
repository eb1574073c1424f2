package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rasterscape.explain.TraceCheck;

class ExplainCommandTest {
  @Test
  void printsTheSixSteps() {
    Run run = Run.of("explain", "preset=plain", "--pixel", "480,300");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("Pixel 480,300 of 960x540 is (")
        .containsSubsequence(
            "1. Vertices", "2. Coverage", "3. Fragments", "4. Surface", "5. Light", "6. Output");
  }

  @Test
  void theJsonAddsUp() {
    JsonObject trace =
        json("preset=plain", "--pixel", "40,30", "--size", "80x50", "--subpixel-bits", "4");
    assertThat(trace.keySet())
        .contains("pixel", "rgb", "matrices", "triangle", "fragments", "light");
    assertThat(TraceCheck.of(trace, "subpixelBits")).containsExactly(4);
    TraceCheck.recompute(trace);
  }

  @Test
  void aLinkBringsItsOwnPixelAndSize() {
    String link = "https://example.org/?preset=plain&pixel=10,20,100,50";
    assertThat(TraceCheck.of(json(link), "size")).containsExactly(100, 50);
    // 39.5 pixels left of the middle and 20.5 down, in a picture three times as high.
    assertThat(TraceCheck.of(json(link, "--size", "400x150"), "pixel")).containsExactly(81, 61);
  }

  @Test
  void refusesAPixelThatIsMissingMalformedOrOutside() {
    Run.of("explain", "preset=plain").assertRefused("--pixel");
    Run.of("explain", "preset=plain", "--pixel", "1.5,2").assertRefused("a column and a row");
    Run.of("explain", "preset=plain", "--pixel=-1,2").assertRefused("from the top left");
    Run.of("explain", "preset=plain", "--pixel", "960,0").assertRefused("outside the picture");
  }

  private static JsonObject json(String... arguments) {
    String[] all =
        Stream.concat(Stream.of("explain", "--json"), Stream.of(arguments)).toArray(String[]::new);
    return JsonParser.parseString(Run.of((Object[]) all).out()).getAsJsonObject();
  }
}

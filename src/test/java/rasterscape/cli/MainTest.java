package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void listsTheCommandsWhenNoneIsGiven() {
    Run.of().assertRefused("Give a command", "serve, export");
  }

  @Test
  void namesAnUnknownCommand() {
    Run.of("draw", "x").assertRefused("no command \"draw\"", "compare");
  }

  @Test
  void namesAMistakeInACommand() {
    Run.of("compare", "a.png").assertRefused("'B'", "compare --help");
    Run.of("compare", "a", "b", "--quick").assertRefused("--quick");
    Run.of("serve", "--port", "many").assertRefused("--port", "many");
  }

  @Test
  void keepsAMessageOnOneLine() {
    Run.of("compare", "two\nlines.png", "b.png").assertRefused("two lines.png");
  }

  @Test
  void everyCommandHasHelp() {
    Run help = Run.of("compare", "--help");

    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("--tolerance", "how many pixels");
    assertThat(Run.of("--help").out()).contains("serve", "export", "compare");
  }

  @Test
  void aBugIsNeitherADifferenceNorBadInput() {
    StringWriter err = new StringWriter();
    Main broken =
        new Main(
            () -> {
              throw new IllegalStateException("a bug");
            });

    int status =
        broken.run(new String[] {"export", "unused"}, new PrintWriter(err), new PrintWriter(err));

    assertThat(status).isEqualTo(70);
    assertThat(err.toString()).contains("IllegalStateException: a bug");
  }
}

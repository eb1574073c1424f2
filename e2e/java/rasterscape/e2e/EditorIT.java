package rasterscape.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rasterscape.cli.ImageFiles;
import rasterscape.glsl.Example;
import rasterscape.image.Image;
import rasterscape.lab.ShaderSettings;
import rasterscape.scene.UserShader;
import rasterscape.settings.Query;
import rasterscape.settings.ShaderText;
import rasterscape.settings.ShaderTypeTest;

/** The shader editor: typing, errors, examples, links, and what may run when. */
class EditorIT extends PageTest {
  private static final String EDITOR = "lab=shading&preset=editor&antialias=off&shape=sphere";
  private static final String HEAD = "#version 300 es\nprecision highp float;\nout vec4 color;\n";
  private static final int GREEN = 0x00ff00;

  /** Notes all that reaches the compiler and the programs that are alive, and can stall the GPU. */
  private static final String SPY =
      """
      window.spy = {sources: '', programs: 0, stalled: false};
      const after = (name, note) => {
        const original = WebGL2RenderingContext.prototype[name];
        WebGL2RenderingContext.prototype[name] = function (...args) {
          const result = original.apply(this, args);
          return note(this, ...args) ?? result;
        };
      };
      after('shaderSource', (gl, shader, text) => { spy.sources += text; spy.gl = gl; });
      after('createProgram', () => { spy.programs++; });
      after('deleteProgram', () => { spy.programs--; });
      after('getSyncParameter', gl => spy.stalled ? gl.UNSIGNALED : null);
      """;

  private Tab tab;

  @Test
  void theFirstExampleIsTheBuiltInMaterialAndTheOthersRunToo() {
    tab = newTab(WINDOW).withInitScript(SPY).open(EDITOR);
    Agreement.of(tab).check();
    Agreement.of(
            tab.set(
                Query.parse("shape=torus&knob-a=0.9&knob-b=0.3&shader-color=40a0ff&eye=-2,3,2")))
        .check();
    assertThat(tab.call("() => spy.sources"))
        .asString()
        .contains(Example.BLINN_PHONG.pair().fragment());

    Object programs = tab.call("() => spy.programs");
    Set<Integer> pictures = new HashSet<>();
    for (String example : ShaderSettings.EXAMPLE.type().choices()) {
      pictures.add(Arrays.hashCode(tab.set("example", example).capture(64, 36).rgba()));
      assertThat(part(tab, ".problems")).hasText("Running.");
    }
    assertThat(pictures).hasSize(Example.values().length);
    assertThat(tab.call("() => spy.programs")).isEqualTo(programs);

    assertThat(tab.waitFrames(2).get("time")).isEqualTo("0");
    part(tab, "#setting-play").check();
    await(tab, "e.get('time') > 0");
    tab.set(Map.of("play", "off", "resolution", "full"));
    assertThat(tab.call("e => e.explain(32, 18, {width: 64, height: 36}).then(JSON.stringify)"))
        .asString()
        .contains(UserShader.NOT_IN_SOFTWARE);
    assertThat(part(tab.set("renderer", "software"), ".shader-notice p"))
        .hasText(UserShader.NOT_IN_SOFTWARE);
  }

  @Test
  void typingCompilesAndABrokenShaderKeepsThePictureAndTheText(@TempDir Path folder)
      throws IOException {
    serve(
        "strict.html",
        "<!doctype html><meta http-equiv=Content-Security-Policy content=\"default-src 'self'\">"
            + "<script src=rasterscape.js></script><raster-scape ui=compact "
            + EDITOR.replace('&', ' ')
            + "></raster-scape>");
    tab = newTab(WINDOW).visit("strict.html").ready();
    String green = painting("0, 1, 0, 1") + "// <b>é</b>";
    write(green);
    assertThat(center()).isEqualTo(GREEN);
    assertThat(part(tab, ".code:visible [aria-hidden] .comment")).hasText("// <b>é</b>");

    String link = tab.link();
    Keyboard keys = tab.page().keyboard();
    keys.type("\n  wasd\n!");
    assertThat(field()).hasValue(green + "\n  wasd\n  !");
    assertProblem("Fragment, line 6: ", 6);
    assertThat(center()).isEqualTo(GREEN);
    assertThat(tab.link().replaceAll("z1[^&]*", "")).isEqualTo(link.replaceAll("z1[^&]*", ""));
    for (int i = 0; i < 12 && !field().inputValue().equals(green); i++) {
      keys.press("Control+z");
    }
    assertThat(field()).hasValue(green);
    keys.press("Tab");
    assertThat(field()).not().isFocused();

    write(painting("vFog").replace("void", "in float vFog;\nvoid"));
    assertProblem("vFog", 4);
    write(painting("uTime, 1").replace("void", "\nuniform vec3 uTime;\nvoid"));
    assertProblem("uniform float uTime", 5);
    String tooLong = green + "x".repeat(ShaderText.LIMIT);
    field().fill(tooLong);
    assertThat(part(tab, ".problems")).containsText("at most 16000");
    assertThat(center()).isEqualTo(GREEN);

    part(tab, "#setting-example").selectOption("toon");
    assertThat(field()).hasValue(Example.TOON.pair().fragment());
    button(tab, "Bring back my earlier text").click();
    assertThat(field()).hasValue(tooLong);

    // The image's lower row is at v = 0.
    Path rows = folder.resolve("rows.png");
    ImageFiles.writePng(Image.painted(1, 2, (x, y) -> y == 0 ? 0xff0000 : GREEN), rows);
    serve("rows.png", Files.readAllBytes(rows));
    tab.set("texture", "rows.png");
    write(
        painting("texture(uTexture, vec2(0.25))")
            .replace("void", "uniform sampler2D uTexture;\nvoid"));
    assertThat(center()).isEqualTo(GREEN);

    // GL counts rows from the bottom, also in a frame that is multisampled or read back.
    write(
        painting("0, gl_FragCoord.y / uResolution.y < 0.5, 0, 1")
            .replace("void", "uniform vec2 uResolution;\nvoid"));
    Image halves = tab.set("antialias", "on").capture(64, 36);
    assertThat(List.of(halves.rgb(32, 15), halves.rgb(32, 20))).containsExactly(0, GREEN);

    // On the front of a sphere, u runs along x.
    write(painting("round(vColor), 1").replace("void", "in vec3 vColor;\nvoid"));
    button(tab, "Vertex").click();
    String vertex =
        Example.BLINN_PHONG.pair().vertex().replace("in vec3 aColor", "in vec4 aTangent");
    part(tab, "#setting-vertex-shader").fill(vertex.replace("aColor", "abs(aTangent.xyz)"));
    await(tab, "e.get('vertex-shader')");
    assertThat(center()).isEqualTo(0xff0000);
  }

  @Test
  void aShaderInALinkWaitsForRunAndOneThatMayHaveHungWaitsAgain() {
    tab = newTab(WINDOW).withInitScript(SPY);
    tab.open(EDITOR + "&ui=none&fragment-shader=" + ShaderTypeTest.STORED);
    assertWaits("orange");
    button(tab, "Run").click();
    assertThat(center()).isEqualTo(0xff6600);

    tab.set(Map.of("ui", "full", "fragment-shader", painting("1, 0, 0, 1") + "// foreign"));
    String green = painting("0, 1, 0, 1") + "// foreign, edited";
    write(green);
    assertWaits("foreign");
    button(tab, "Run").click();
    assertThat(center()).isEqualTo(GREEN);

    await(tab, "e.link === location.href");
    tab.page().reload();
    assertThat(field()).hasValue(green);
    assertThat(center()).isEqualTo(GREEN);
    tab.page().waitForTimeout(400); // For the page to see the GPU finish.
    loseContext();
    assertThat(center()).isEqualTo(GREEN);

    tab.call("() => { spy.stalled = true; }");
    center();
    tab.call("() => { spy.sources = ''; }");
    loseContext();
    assertWaits("foreign");
    assertThat(field()).hasValue(green);
    tab.call("() => { spy.stalled = false; }");
    button(tab, "Run").click();
    center();
    tab.call("() => { spy.stalled = true; }");
    center();
    tab.page().reload();
    assertWaits("foreign");
  }

  private static String painting(String rgba) {
    return HEAD + "void main() { color = vec4(" + rgba + "); }\n";
  }

  private Locator field() {
    return part(tab, "#setting-fragment-shader");
  }

  private void write(String glsl) {
    field().fill(glsl);
    await(tab, "e.get('fragment-shader') === '" + ShaderText.of(glsl).packed() + "'");
  }

  private int center() {
    return tab.capture(64, 36).rgb(32, 18);
  }

  private void assertProblem(String words, int line) {
    assertThat(part(tab, ".problems button").first()).containsText(words);
    assertThat(part(tab, ".code:visible .wrong:nth-child(" + line + ")")).hasCount(1);
  }

  private void assertWaits(String wordOfTheShader) {
    assertThat(button(tab.ready(), "Run")).isVisible();
    center();
    assertThat(tab.call("() => spy.sources"))
        .asString()
        .contains("main")
        .doesNotContain(wordOfTheShader);
  }

  private void loseContext() {
    tab.call(
        """
        async () => {
          const {gl} = spy, loser = gl.getExtension('WEBGL_lose_context');
          const event = name => new Promise(done => gl.canvas.addEventListener(name, () => setTimeout(done)));
          loser.loseContext();
          await event('webglcontextlost');
          loser.restoreContext();
          await event('webglcontextrestored');
        }
        """);
  }
}

package rasterscape.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rasterscape.format.Deflate;
import rasterscape.glsl.Example;
import rasterscape.lab.ShaderSettings;

/** A shader's way into a link and out of it. */
public class ShaderTypeTest {
  /** Packed by zlib. Links like it are stored, so it has to be read for ever. */
  public static final String STORED =
      "z1.NU09DoIwGN17ipe4gGmgipPEycHNuHiABgo0ln6krV2MZ_EiblxMfuLy8n7zNlE5r8miEALKszzHx"
          + "Y3f8aOOICdtqzgaRz0kfCCnahhtH2xwqtLLrtNtN6AxJEPJtEVUVYF4I6_DFHPEK7lemomcyZD7d_aI9"
          + "1gyeoZZHVCtYSRdo5faJileq4nT0kjWPbbLQ7LLBIfIDjOIlGPSaYk3-wE";

  private static final Setting<ShaderText> SHADER = ShaderSettings.FRAGMENT;

  @Test
  void aStoredShaderReadsAsItDid() {
    assertThat(SHADER.parse(STORED).glsl())
        .isEqualTo(
            """
            #version 300 es
            // Grüße: orange, from a stored link
            precision highp float;
            in vec3 vPosition, vNormal, vColor;
            in vec2 vUv;
            out vec4 color;
            void main() { color = vec4(vColor * vec3(1.0, 0.4, 0.0), 1.0); }
            """);
  }

  @Property(tries = 100)
  void anyTextComesBackFromBase64UrlOfItsStream(@ForAll String any) {
    String text = any.replaceAll("[\\r\\uFEFF]", "");
    byte[] stream = Deflate.pack(text.getBytes(StandardCharsets.UTF_8));
    String packed = ShaderText.of(text).packed();
    assertThat(packed).isEqualTo(link(stream)).isEqualTo(Query.encode(packed));
    assertThat(SHADER.parse(packed).glsl()).isEqualTo(text);
  }

  @Test
  void plainGlslIsTakenAsEditorsSaveIt() {
    assertThat(SHADER.parse("\uFEFFa\r\nb\rc")).isEqualTo(ShaderText.of("a\nb\nc"));
    assertThat(SHADER.parse("")).isEqualTo(ShaderText.NONE).isNotEqualTo(ShaderText.of(""));
  }

  @Test
  void aShaderIsShorterInALinkThanAsText() {
    String glsl = Example.BLINN_PHONG.pair().fragment();
    assertThat(ShaderText.of(glsl).packed().length()).isLessThan(glsl.length());
  }

  @Test
  void theLimitHoldsPlainAndPacked() {
    String longest = "€".repeat(ShaderText.LIMIT);
    assertThat(SHADER.parse(ShaderText.of(longest).packed()).glsl()).isEqualTo(longest);
    String bomb = link(Deflate.pack(new byte[1_000_000]));
    for (String text : List.of(longest + "x", bomb, "z1." + "A".repeat(100_000))) {
      assertThatThrownBy(() -> SHADER.parse(text))
          .hasMessage("A shader has at most 16000 characters.");
    }
  }

  @Test
  void aLinkThatIsCutShortOrOfALaterFormIsRefused() {
    for (int end = 3; end < STORED.length(); end += 7) {
      String cut = STORED.substring(0, end);
      assertThatThrownBy(() -> SHADER.parse(cut)).hasMessageContaining("cut short");
    }
    assertThatThrownBy(() -> SHADER.parse(STORED + ")")).hasMessageContaining("damaged");
    assertThatThrownBy(() -> SHADER.parse("z2.AwA")).hasMessageContaining("packed as z1");
  }

  private static String link(byte[] stream) {
    return "z1." + Base64.getUrlEncoder().withoutPadding().encodeToString(stream);
  }
}

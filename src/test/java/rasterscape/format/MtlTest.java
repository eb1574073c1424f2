package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import rasterscape.base.BadInputException;

class MtlTest {
  private static Map<String, MtlMaterial> read(String text) {
    return Mtl.read("a.mtl", text.getBytes(StandardCharsets.UTF_16)).finish();
  }

  private static MtlMaterial material(String statements) {
    return Objects.requireNonNull(read("newmtl m\n" + statements).get("m"));
  }

  @Test
  void keepsWhatTheRenderersUse() {
    MtlMaterial glass =
        material(
            "Ka 1 1 1\nKd .1 .2 .3\n\tKS 0.5\nKe 9 8 7\nNs 96.5\nNi 1.5\nd -halo .25\nillum 7");
    assertThat(List.of(glass.diffuse, glass.specular))
        .containsExactly(new Vector3d(0.1, 0.2, 0.3), new Vector3d(0.5));
    assertThat(List.of(glass.shininess, glass.refractiveIndex, glass.opacity))
        .containsExactly(96.5, 1.5, 0.25);
    assertThat(glass.illumination).isEqualTo(7);
  }

  @Test
  void eachMaterialStartsAfresh() {
    Map<String, MtlMaterial> library =
        read("newmtl Material #1\r\nKd 1 0 0\r\nnewmtl b c\r\nKd spectral gold.rfl\r\n");
    assertThat(library.keySet()).containsExactly("Material #1", "b c");
    assertThat(library.values())
        .extracting(material -> material.diffuse)
        .containsExactly(new Vector3d(1, 0, 0), new Vector3d(0.8));
    assertThat(read("# nothing")).isEmpty();
  }

  @Test
  void opacityOutranksTransparency() {
    assertThat(material("Tr 0.25").opacity).isEqualTo(0.75);
    assertThat(material("d 1\nTr 1").opacity).isEqualTo(1);
    assertThat(material("Tr 1\nd 1").opacity).isEqualTo(1);
  }

  @Test
  void mapsHaveOptionsAndThenNamesWithBlanks() {
    MtlMaterial wood =
        material(
            "map_Kd -bm 1 -s 2 3 -mm 0 1 -clamp on -blendu off -o -.5 .\\maps\\Old Oak 2.JPG ");
    assertThat(wood.texture).isEqualTo("maps/Old Oak 2.JPG");
    assertThat(wood.textureScale).isEqualTo(new Vector3d(2, 3, 1));
    assertThat(wood.textureOffset).isEqualTo(new Vector3d(-0.5, 0, 0));
    assertThat(wood.isTextureClamped).isTrue();
    assertThat(material("map_Kd -clamp off -cc on a.png").isTextureClamped).isFalse();
    assertThat(material("map_Kd -s 2 2 2 1 a.png").texture).isEqualTo("1 a.png");
    assertThat(material("map_Kd \"C:\\\\a b\\\\c.png\" # wall").texture).isEqualTo("C:/a b/c.png");
    assertThat(material("map_Kd -front.png\nmap_Ks b.png").texture).isEqualTo("-front.png");
    assertThat(material("map_Kd\nKd 1").texture).isEmpty();
  }

  @Test
  void texturesShowUnderMissingOrBlackColors() {
    assertThat(material("map_Kd a.png").diffuse).isEqualTo(new Vector3d(1));
    assertThat(material("Kd 0 0 0\nmap_Kd a.png").diffuse).isEqualTo(new Vector3d(1));
    assertThat(material("map_Kd a.png\nKd .5").diffuse).isEqualTo(new Vector3d(0.5));
    assertThat(material("Kd 0 0 0").diffuse).isEqualTo(new Vector3d());
  }

  @Test
  void brokenLibrariesNameTheirLine() {
    assertThatThrownBy(() -> material("\nKd 1 red 0"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("a.mtl, line 3: \"red\" is not a number");
    assertThatThrownBy(() -> read("<html>Not found")).hasMessageContaining("web page");
  }
}

package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.geometry.Box;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;

class ModelTest {
  private static final String CORNERS = "v 0 0 0\nv 4 0 0\nv 0 2 1\nvt 0 0\n";
  private static final String FACE = "f 1/1 2/1 3/1\n";
  private static final String WOODEN = "mtllib a.mtl\nusemtl wood\n" + CORNERS + FACE;
  private static final byte[] PNG = TestFiles.gray16Png(2, false, 0, 1, 2, 3);

  private final MemoryHost host = new MemoryHost();

  @ParameterizedTest
  @CsvSource({"0, 1", "5e8, 0.001", "0, 1e-9", "-3e12, 1e9"})
  void aModelOfAnySizeAndPlaceFillsTheCube(double at, double unit) {
    String far = "v " + (at + 4 * unit) + " " + (at + 2 * unit) + " " + (at + unit) + "\n";
    String near =
        "v " + at + " " + at + " " + at + "\nv " + at + " " + at + " " + (at + unit) + "\n";
    Box bounds = read(far + near + "f 1 2 3\n").parts().get(0).mesh().vertices().bounds();

    assertThat(bounds.max.distance(1, 0.5, 0.25)).isLessThan(1e-4);
    assertThat(bounds.min.distance(-1, -0.5, -0.25)).isLessThan(1e-4);
  }

  @Test
  void aModelThatIsOnePointStaysFinite() {
    assertThat(read("v 7 7 7\nf 1 1 1\n").parts().get(0).mesh().vertices().bounds().max.length())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"2, 0.2, 0, 0", "3, 1, 0.5, 0", "7, 0.2, 0.5, 1.45"})
  void theIlluminationModelMakesMirrorsAndGlass(
      int model, double opacity, double mirror, double index) {
    host.with("a.mtl", "newmtl wood\nKs 0.5\nNi 1.45\nd " + opacity + "\nillum " + model + "\n");
    Finish finish = read(WOODEN).parts().get(0).material().finish();

    assertThat(List.of(finish.mirror(), finish.refractiveIndex())).containsExactly(mirror, index);
  }

  @Test
  void materialsBecomePaintsAndHighlights() {
    host.with("w.png", PNG)
        .with(
            "a.mtl",
            """
            newmtl wood
            Kd 0.5 0.25 1
            Ks 0.2 0.4 0.6
            Ns 90
            map_Kd -s 2 3 -o 0.5 0.25 -clamp on w.png
            newmtl chalk
            Kd 0 1 0
            Ks 1 1 1
            Ns 0
            newmtl unused
            map_Kd gone.png
            """);
    Model model = read(WOODEN + "usemtl chalk\n" + FACE);

    Material wood = model.parts().get(0).material();
    TextureMap map =
        new TextureMap(
            model.texture(),
            TextureFilter.TRILINEAR,
            Texture.Wrap.CLAMP,
            1,
            new Vector4d(2, 3, 0.5, 0.25));
    assertThat(wood.paint()).isEqualTo(new Paint.Textured(map, new Vector3d(0.5, 0.25, 1)));
    assertThat(wood.specular()).isCloseTo(0.4, within(1e-12));
    assertThat(wood.shininess()).isEqualTo(90);
    assertThat(wood.finish().twoSided()).isTrue();
    Material chalk = model.parts().get(1).material();
    assertThat(chalk.paint()).isEqualTo(new Paint.Solid(new Vector3d(0, 1, 0)));
    assertThat(chalk.specular()).isZero();
    assertThat(model.notices()).isEmpty();
    assertThat(read("v 0 0 0 1 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n").parts().get(0).material().paint())
        .isInstanceOf(Paint.VertexColors.class);
  }

  @ParameterizedTest
  @CsvSource({
    ".\\maps\\w.png, lib/maps/w.png",
    "..\\W.PNG, w.png",
    "D:\\Art\\maps\\old oak.png, Maps/Old_Oak.png",
    "/home/me/w.png, deep/down/w.png"
  })
  void aDroppedTextureIsFoundHoweverItIsWritten(String written, String dropped) {
    host.with("lib/A.mtl", "newmtl wood\nmap_Kd " + written)
        .with(dropped, PNG)
        .with("other.png", "");
    assertThat(read(WOODEN).texture()).isNotNull();
    assertThat(host.asked).containsExactly("lib/A.mtl", dropped);
  }

  @ParameterizedTest
  @CsvSource({
    "maps\\w.png, maps/w.png w.png",
    "../w.png, ../w.png w.png",
    "/srv/w.png, w.png",
    ".//srv/w.png, w.png",
    "\\\\other.example\\share\\w.png, w.png",
    "https://other.example/w.png, w.png",
    "file:///C:/w.png, w.png"
  })
  void aLinkedModelAsksOnlyForRelativePaths(String written, String asked) {
    host.with("a.mtl", "newmtl wood\nmap_Kd " + written).with("w.png", PNG).isDrop = false;
    assertThat(read(WOODEN).texture()).isNotNull();
    assertThat(String.join(" ", host.asked)).isEqualTo("a.mtl " + asked);
  }

  @Test
  void whatIsMissingOrBrokenIsOneNoticeEach() {
    assertThat(read(WOODEN).notices()).containsExactly("a.mtl is missing.");
    host.with("a.mtl", "newmtl wood\nKd red\n");
    assertThat(read(WOODEN).notices()).singleElement().asString().startsWith("a.mtl, line 2");
    host.with("a.mtl", "newmtl stone\n");
    assertThat(read(WOODEN).notices()).containsExactly("No library has the material \"wood\".");
    host.with("a.mtl", "newmtl wood\nmap_Kd w.png\nnewmtl oak\nmap_Kd w.png\n");
    assertThat(read(WOODEN + "usemtl oak\n" + FACE).notices()).containsExactly("w.png is missing.");
    host.with("w.png", Arrays.copyOf(PNG, 40));
    assertThat(read(WOODEN).notices()).singleElement().asString().startsWith("w.png is cut short");
  }

  @Test
  void aModelWithoutMaterialsTakesTheOneImageThatCameWithIt() {
    host.with("skin.PNG", PNG).with("._skin.PNG", "").with("readme.txt", "");
    assertThat(read(CORNERS + FACE).texture().name()).isEqualTo("skin.PNG");
    assertThat(read(CORNERS + "f 1 2 3\n").notices())
        .containsExactly("Faces without texture coordinates cannot show skin.PNG.");

    host.with("screenshot.png", PNG);
    assertThat(read(CORNERS + FACE).texture()).isNull();
    assertThat(read(CORNERS + FACE).notices()).singleElement().asString().contains("only one");
  }

  private Model read(String obj) {
    return Model.read("a.obj", TestFiles.bytes(obj), host).finish();
  }
}

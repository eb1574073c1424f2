package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static rasterscape.format.Meshes.CUBE_FACES;
import static rasterscape.format.Meshes.CUBE_POSITIONS;
import static rasterscape.format.Meshes.TRIANGLE_POSITIONS;
import static rasterscape.format.Meshes.corners;
import static rasterscape.format.Meshes.read;
import static rasterscape.format.Meshes.refusal;

import java.nio.charset.Charset;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.format.Meshes.Corner;

/** The forms in which OBJ files are written, and how broken ones are refused. */
class ObjTest {
  private static final String TRIANGLE = TRIANGLE_POSITIONS + "f 1 2 3\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v 0 0 0\nv 4 0 0\nv 0 3 0\nf -3 -2 -1\nv 9 9 9",
        "f 1 2 3\nv 0 0 0\nv 4 0 0\nv 0 3 0",
        "v 0 0 0\rv 4 0 0\r\nv 0 3 0\r\r\nf 1 2 3\r\n\u001a",
        "v 0 \\\n0 \\ \r\n0\nv 4\\\n0 0\nv 0 3 0\nf 1 \\\n 2 3 \\",
        "# from C:\\models\\\nv 0 0 0 # origin\nv 4 0 0#x\nv 0 3 0\nf 1 2 3 # 4",
        "\t v\t0  0\t0 \n\nV 4 0 0\nv\u00a00 3\u00a00\n\ufeffF 1/ 2// 3",
        "v -0 +0. .0 0.5\nv .4e+1 0 0 2\nv 0E0 3,0 0.000000000000000000000 1\no a\ng b c\nf 1 2 3"
      })
  void everyWayToWriteOneTriangleReadsAlike(String text) {
    ObjFile obj = read(text);
    assertThat(corners(obj))
        .extracting(Corner::position)
        .containsExactly(new Vector3d(), new Vector3d(4, 0, 0), new Vector3d(0, 3, 0));
    assertThat(obj.bounds().max).isEqualTo(new Vector3d(4, 3, 0));
    assertThat(obj.notices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithAndWithoutByteOrderMarks(String charset) {
    for (String mark : List.of("", "\ufeff")) {
      String text = mark + "mtllib Würfel.mtl\r\nusemtl µ 红à\r\n" + CUBE_POSITIONS + CUBE_FACES;
      ObjFile obj = Obj.read("a.obj", text.getBytes(Charset.forName(charset))).finish();
      assertThat(Meshes.area(obj)).isEqualTo(24);
      assertThat(obj.libraries()).containsExactly("Würfel.mtl");
      assertThat(obj.parts().get(0).material()).isEqualTo("µ 红à");
    }
  }

  @Test
  void eachCornerHasItsOwnUvAndNormal() {
    String lists = "vt .25 .5 9\nvt 1\nvn 0 0 5\nvn 0 -2 0\n";
    ObjFile obj = read(TRIANGLE_POSITIONS + lists + "f 1/2/1 2/-2/-1 3/1/1\nf 1/1 2//2 3/1/1");
    assertThat(corners(obj).subList(0, 4))
        .extracting(Corner::uv, Corner::normal)
        .containsExactly(
            tuple(new Vector2d(1, 0), new Vector3d(0, 0, 1)),
            tuple(new Vector2d(0.25, 0.5), new Vector3d(0, -1, 0)),
            tuple(new Vector2d(0.25, 0.5), new Vector3d(0, 0, 1)),
            tuple(new Vector2d(0.25, 0.5), new Vector3d(0, 0, 1)));
    assertThat(obj.parts().get(0).mesh().vertices().count()).isEqualTo(5);
    assertThat(obj.counts()).isEqualTo(new ObjFile.Counts(2, 2, 1, 1, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0.5 0", "255 127.5 0", "1 0.5 0 0.3"})
  void colorsBecomeLinearAndVerticesWithoutOneAreWhite(String color) {
    ObjFile obj = read("v 0 0 0\nv 4 0 0 " + color + "\nv 0 3 0\nf 1 2 3");
    assertThat(corners(obj).get(0).color()).isEqualTo(new Vector3d(1));
    assertThat(corners(obj).get(1).color().distance(1, 0.214041, 0)).isLessThan(1e-6);
    assertThat(obj.counts().coloredVertices()).isEqualTo(1);
  }

  @Test
  void facesAreGatheredByMaterial() {
    String faces =
        "f 1 2 3\nusemtl unused\nusemtl Material #2\nf 1/1 2/1 3/1\nusemtl red # the roof\nf 1 2 4\n"
            + "usemtl Material #2 \nf 3 2 1\n";
    assertThat(read(TRIANGLE_POSITIONS + "v 1 1 1 1 0 0\nvt 0 0\n" + faces).parts())
        .extracting(
            ObjFile.Part::material,
            part -> part.mesh().triangles().count(),
            ObjFile.Part::hasUvs,
            ObjFile.Part::hasColors)
        .containsExactly(
            tuple("", 1, false, false),
            tuple("Material #2", 2, true, false),
            tuple("red", 1, false, true));
  }

  @Test
  void librariesMayHaveBlanksAndWindowsPaths() {
    String names =
        """
        mtllib a.mtl my\\ b.MTL  my c.mtl # three
        mtllib "d e.mtl" .\\maps\\f.mtl a.mtl
        mtllib C:\\My Models\\g.mtl
        mtllib no ending
        mtllib
        """;
    assertThat(read(names + TRIANGLE).libraries())
        .containsExactly(
            "a.mtl",
            "my b.MTL",
            "my c.mtl",
            "d e.mtl",
            "maps/f.mtl",
            "C:/My Models/g.mtl",
            "no ending");
  }

  @Test
  void whatIsLeftOutIsToldOnce() {
    ObjFile obj = read(TRIANGLE + "v 9 9 9\nl 1 4\np 4\ncurv 0 1 1 2\nend\nf 1/1 2/2 3/3");
    assertThat(obj.notices())
        .containsExactly(
            "a.obj, line 6: points and lines are not drawn.",
            "a.obj, line 8: statements like this are left out: \"curv\".",
            "a.obj, line 10: faces name a texture coordinate, but the file has none.");
    assertThat(obj.bounds().max).isEqualTo(new Vector3d(4, 3, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v 1 2 | a number is missing
          v 1 2 x3 | "x3" is not a number
          v 1 2 nan | "nan" is not a number
          v 1 2 1.#INF | "1.#INF" is not a number
          v 1 2 1e31 | "1e31" is not a number from -1e30 to 1e30
          vt - 1 | "-" is not a number
          f 1 2 | a face needs 3 corners, and this one has 2
          f 0 1 2 | "0" is not a corner
          f 1 2 3x | "3x" is not a corner
          f 1 2 3/1/1/1 | "3/1/1/1" is not a corner
          f 1 2 5 | "5" names a vertex beyond the 4 in the file
          f 1 2 4294967297 | "4294967297" names a vertex beyond
          f 1 2 -4 | "-4" names a vertex beyond the 3 before this line
          f 1 2 3//2 | "3//2" names a normal beyond the 1 in the file
          """)
  void brokenStatementsNameTheirLine(String statement, String cause) {
    String before = TRIANGLE + "vn 0 \\\r\n0 1\r\n\r";
    assertThat(refusal(before + statement + "\nv 1 1 1\n")).startsWith("a.obj, line 8: " + cause);
  }

  @Test
  void otherFilesAreToldApart() {
    assertThat(refusal("")).isEqualTo("a.obj is empty.");
    assertThat(refusal(TRIANGLE_POSITIONS + "l 1 2")).contains("has no faces");
    assertThat(refusal("solid a\nfacet normal 0 0 1\nvertex 0 0 0")).contains("not an OBJ file");
    assertThat(refusal("glTF\2\0\0\0")).contains("not an OBJ file");
    assertThat(refusal("PK\3\4")).contains("zip archive");
    assertThat(refusal("<!DOCTYPE html>")).contains("web page");
    assertThat(refusal("version https://git-lfs.github.com/spec/v1")).contains("LFS");
  }

  @Test
  void limitsAreRefusedBeforeAnyNumberIsRead() {
    String broken = "v x\n";
    String largest = "f" + " 1".repeat(Obj.MAX_CORNERS);
    assertThat(refusal(broken + largest + " 1")).contains("line 2", "10,000 corners in a face");
    assertThat(refusal(broken + (largest + "\n").repeat(401)))
        .contains("line 402", "4,000,000 triangles");
    assertThat(refusal(broken + "#".repeat(Statements.LONGEST + 1)))
        .contains("line 2", "without a break");
  }

  @Test
  void materialsAndLibrariesAreLimited() {
    StringBuilder materials = new StringBuilder(TRIANGLE_POSITIONS);
    StringBuilder libraries = new StringBuilder(TRIANGLE);
    for (int i = 0; i <= Obj.MAX_MATERIALS; i++) {
      materials.append("usemtl m" + i + "\nf 1 2 3\n");
      libraries.append("mtllib " + i + ".mtl\n");
    }
    assertThat(refusal(materials.toString())).contains("line 8197", "4,096 materials");
    assertThat(refusal(libraries.toString())).contains("line 105", "100 material libraries");
  }
}

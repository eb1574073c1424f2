package rasterscape.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import rasterscape.image.Image;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Pipeline.Shading;
import rasterscape.scene.Pipeline.View;
import rasterscape.scene.Scenes;

class LightingTest {
  private static final Vector3dc UP = new Vector3d(0, 1, 0);

  @Test
  void theHighlightIsTheCosineOfHalfTheAngleRaised() {
    // With the sun overhead and the eye 60 degrees from it, H is 30 degrees from N.
    Vector3d toEye = new Vector3d(Math.sqrt(3) / 2, 0.5, 0);
    assertThat(Brdf.blinn(UP, UP, toEye, 4)).isCloseTo(9.0 / 16, within(1e-12));
  }

  @Test
  void aSurfaceThatFacesAwayGetsNeitherDiffuseLightNorAHighlight() {
    Vector3d terms =
        sunAt(new Vector3d(0.8, -0.6, 0)).lightTerms(UP, UP, glossy(1), new Vector3d());
    assertThat(terms.y).isZero();
    assertThat(terms.z).isZero();
  }

  @Test
  void lightIsAmbientPlusDiffusePlusAnUncoloredHighlight() {
    Vector3d light =
        sunAt(UP)
            .reflectedLight(
                glossy(0.1),
                new Vector3d(1, 0.5, 0),
                UP,
                new Vector3d(0.75, 0.5, 0.25),
                new Vector2d(1, 1),
                new Vector3d());
    // Ambient is 0.25, diffuse 2 × 0.5, and the highlight 2 × 0.1 × 0.25.
    assertThat(light.distance(1.3, 0.675, 0.05)).isLessThan(1e-12);
  }

  @Test
  void normalsGoThroughTheInverseTranspose() {
    Draw stretched =
        new Draw(Scenes.triangles(), new Matrix4d().scaling(2, 1, 1), Scenes.WHITE, 0, null);
    VertexShader shader = new VertexShader(Scenes.square(1, Pipeline.showing(View.COLOR)));
    shader.bind(stretched);
    ShadedVertex vertex = new ShadedVertex();
    shader.shade(new float[] {0, 0, -1, 1, 1, 0}, 0, 0, 0, vertex);
    // The tangent (1, -1, 0) becomes (2, -1, 0).
    assertThat(vertex.normal.distance(new Vector3d(1, 2, 0).normalize())).isLessThan(1e-12);
  }

  @Test
  void onlyPhongShadingFindsAHighlightInsideAFace() {
    assertThat(highlightAtCenter(Shading.PHONG)).isEqualTo(0xffffff);
    assertThat(highlightAtCenter(Shading.GOURAUD)).isZero();
    assertThat(highlightAtCenter(Shading.FLAT)).isZero();
  }

  @Test
  void flatShadingGivesEachFaceOneColor() {
    Image lit =
        Rasterizer.render(
            Scenes.of("preset=plain&grid=6&lod=0&shading=flat&specular=1", 80, 45), 8);
    Image faces =
        Rasterizer.render(Scenes.of("preset=plain&grid=6&lod=0&view=triangles", 80, 45), 8);
    Map<Integer, Integer> colorOfFace = new HashMap<>();
    for (int i = 0; i < 80 * 45; i++) {
      int color = lit.rgb(i % 80, i / 80);
      assertThat(colorOfFace.computeIfAbsent(faces.rgb(i % 80, i / 80), face -> color))
          .isEqualTo(color);
    }
    assertThat(new HashSet<>(colorOfFace.values())).hasSizeGreaterThan(30);
  }

  @Test
  void theSigmoidKeepsMiddleGrayAndStaysBelowWhite() {
    assertThat(Output.sigmoid(0.18)).isCloseTo(0.18, within(1e-4));
    assertThat(Output.sigmoid(1e6)).isStrictlyBetween(0.999, 1.0);
  }

  @Test
  void waterReflectsTwoPercentHeadOnAndAllAtAGlance() {
    assertThat(Brdf.schlick(WaterShader.HEAD_ON_REFLECTANCE, 1))
        .isCloseTo(Math.pow(0.33 / 2.33, 2), within(1e-3));
    assertThat(Brdf.schlick(WaterShader.HEAD_ON_REFLECTANCE, 0)).isEqualTo(1);
  }

  private static int highlightAtCenter(Shading shading) {
    Material glossyBlack = Material.plain(new Paint.Solid(new Vector3d()), 1, 200);
    Draw wall =
        new Draw(
            Scenes.triangles(-9, -9, -1, 9, -9, -1, 0, 9, -1),
            new Matrix4d(),
            glossyBlack,
            0,
            null);
    return Rasterizer.render(
            Scenes.square(5, Scenes.pipeline(View.COLOR, true, true, false, shading), wall), 8)
        .rgb(2, 2);
  }

  private static Material glossy(double specular) {
    return Material.plain(new Paint.Solid(UP), specular, 1);
  }

  private static Lighting sunAt(Vector3dc toSun) {
    return new Lighting(
        new Environment.Lights(toSun, new Vector3d(2), new Vector3d(0.3), new Vector3d(0.1)),
        Notes.OFF);
  }
}

package rasterscape.shading;

import rasterscape.scene.Finish;

/**
 * Everything that the shaders can {@linkplain Notes note}, with the words that explain it. A new
 * one shows up in every pixel trace by itself.
 */
public enum Quantity {
  POSITION(Stage.SURFACE, "Position in object space", "P = α′·A + β′·B + γ′·C"),
  PLAN(
      Stage.SURFACE,
      "Place on the ground, which each texture scales and turns into its uv",
      "(P.x, P.z)"),
  INTERPOLATED_NORMAL(
      Stage.SURFACE, "Interpolated normal", "normalize(α′·N[A] + β′·N[B] + γ′·N[C])"),
  MAPPED_NORMAL(Stage.SURFACE, "Normal from the map", "normalize((255·rgb − 128) / 127)"),
  BUMPED_NORMAL(Stage.SURFACE, "Normal with bumps", "normalize(normal − slopes)"),
  UV(Stage.SURFACE, "Texture coordinates", "α′·uv[A] + β′·uv[B] + γ′·uv[C]"),
  ANISOTROPY(
      Stage.SURFACE,
      "Anisotropic samples on the GPU. Each GPU takes them in its own way, so this"
          + " trace leaves them out, and its color may differ from the screen's",
      ""),
  TANGENT(Stage.SURFACE, "Tangent, the way that u grows", "T"),
  BITANGENT(Stage.SURFACE, "Bitangent, the way that v grows", "B = ±N × T"),
  TANGENT_NORMAL(Stage.SURFACE, "Normal from the map, in tangent space", "(x, y, z)"),
  RELIEF_NORMAL(Stage.SURFACE, "That normal in world space", "normalize(x·T + y·B + z·N)"),
  BACK_NORMAL(Stage.SURFACE, "Turned over, since this is the back of the face", "−normal"),
  SAND(Stage.SURFACE, "Share of sand, laid over grass", ""),
  ROCK(Stage.SURFACE, "Share of rock, laid over that", ""),
  SNOW(Stage.SURFACE, "Share of snow, on top", ""),
  ALBEDO(Stage.SURFACE, "Albedo", "k", true),

  N(Stage.LIGHT, "Normal", "N"),
  L(Stage.LIGHT, "To the sun", "L"),
  V(Stage.LIGHT, "To the eye", "V = normalize(eye − point)"),
  R(Stage.LIGHT, "Mirrored sun, for Phong's highlight", "R = 2(N·L)N − L"),
  H(Stage.LIGHT, "Halfway", "H = normalize(L + V)"),
  SHININESS(Stage.LIGHT, "Shininess", "n"),
  LAMBERT(Stage.LIGHT, "Lambert's term", "d = max(N·L, 0)"),
  BLINN(Stage.LIGHT, "Blinn's term, 0 unless N·L > 0", "s = max(N·H, 0)ⁿ"),
  PHONG(Stage.LIGHT, "Phong's term, 0 unless N·L > 0", "s = max(R·V, 0)ⁿ"),
  GGX(Stage.LIGHT, "GGX term", "s = π·D·G / (4 N·V)"),
  VERTEX_TERMS(Stage.LIGHT, "Interpolated from the vertices", "((1 + N.y) / 2, d, s)"),
  HORIZON(Stage.LIGHT, "Horizon toward the sun, in degrees", "90·red"),
  SUN_VISIBLE(Stage.LIGHT, "Share of the sun above it, which is 0 in shadow", "v"),
  SKY_VISIBLE(Stage.LIGHT, "Share of the sky that is open", "o"),
  SHADOW_PLACE(Stage.LIGHT, "Place in the shadow map", "(column, row, depth)"),
  SHADOW_DEPTH(Stage.LIGHT, "Depth that the map holds there", ""),
  SHADOW_BIAS(Stage.LIGHT, "Bias, taken off this point's depth", ""),
  SUNLIT_SHARE(Stage.LIGHT, "Share of the texels around that are no nearer to the sun", "v"),
  SUN(Stage.LIGHT, "Sunlight", "I", true),
  AMBIENT_LIGHT(Stage.LIGHT, "Ambient light from this side", "a", true),
  SPECULAR_STRENGTH(Stage.LIGHT, "Strength of the highlight", "kₛ"),
  AMBIENT(Stage.LIGHT, "Ambient", "k·a·o", true),
  DIFFUSE(Stage.LIGHT, "Diffuse", "k·I·d·v", true),
  HIGHLIGHT_COLOR(Stage.LIGHT, "Color of the highlight, in place of kₛ", "", true),
  SPECULAR(Stage.LIGHT, "Specular", "kₛ·I·s·v", true),
  LAMP(Stage.LAMP, "Lamp", ""),
  LAMP_PLACE(Stage.LAMP, "Place", ""),
  LAMP_COLOR(Stage.LAMP, "Color", "", true),
  LAMP_FALLOFF(Stage.LAMP, "Falloff", "c"),
  LAMP_DISTANCE(Stage.LAMP, "Distance", "r"),
  LAMP_L(Stage.LAMP, "To the lamp", "L"),
  LAMP_LIGHT(Stage.LAMP, "Light here", "I", true),
  LAMP_LAMBERT(Stage.LAMP, "Lambert", "d"),
  LAMP_DIFFUSE(Stage.LAMP, "Diffuse", "k·I·d", true),
  LAMP_HIGHLIGHT(Stage.LAMP, "Highlight", "s"),
  LAMP_SPECULAR(Stage.LAMP, "Specular", "kₛ·I·s", true),
  REFLECTED(Stage.LIGHT, "Leaves the surface", "ambient + diffuse + specular", true),
  MIRROR_RAY(Stage.LIGHT, "Mirrored line of sight", "2(N·V)N − V"),
  MIRROR_LIGHT(Stage.LIGHT, "The cube map that way, tinted by a metal", "c", true),
  MIRROR(Stage.LIGHT, "Share that is mirrored", "m"),
  WITH_MIRROR(Stage.LIGHT, "With the mirror image", "(1 − m)·light + m·c", true),
  UNLIT(Stage.LIGHT, "Leaves the surface", "k", true),
  RAY(Stage.LIGHT, "Line of sight", ""),
  CLEAR_SKY(Stage.LIGHT, "Clear sky", "", true),
  CLOUD_COVER(Stage.LIGHT, "Cloud cover", ""),
  SKY(Stage.LIGHT, "Sky with sun and clouds", "", true),
  SURROUNDINGS(Stage.LIGHT, "The cube map that way", "", true),
  PICTURE(Stage.LIGHT, "The picture, averaged over this pixel", "", true),
  WATER_DEPTH(Stage.LIGHT, "Depth of the water, where 1 is opaque", ""),
  UNDERWATER(Stage.LIGHT, "Comes up through the water", "u", true),
  FRESNEL(
      Stage.LIGHT,
      "Share that the ripple here reflects, less at the shore",
      "F = 0.02 + 0.98(1 − cos θ)⁵"),
  MIRRORED(Stage.LIGHT, "Sky in the mirror", "m", true),
  GLINT(Stage.LIGHT, "The sun's glint", "g", true),
  FLOODED(Stage.LIGHT, "Leaves the water", "(1 − F)·u + F·m + g", true),
  DISTANCE(Stage.LIGHT, "Distance through the air", ""),
  TRANSMITTANCE(Stage.LIGHT, "Share that gets through the haze", "T"),
  AIR(Stage.LIGHT, "Light of the air", "", true),
  HAZED(Stage.LIGHT, "Reaches the eye", "T·light + (1 − T)·air", true),

  LINEAR(Stage.OUTPUT, "Scene light", "", true),
  EXPOSURE(Stage.OUTPUT, "Exposure", "2^stops"),
  EXPOSED(Stage.OUTPUT, "Exposed", "x = light·exposure", true),
  SCATTERED(Stage.OUTPUT, "Scattered to other pixels", "", true),
  VEIL(Stage.OUTPUT, "Veil, scattered here from all around", "", true),
  WITH_GLARE(Stage.OUTPUT, "With glare", "x ← x − scattered + veil", true),
  GEOMETRIC_MEAN(Stage.OUTPUT, "Geometric mean of the picture", "Lm = exp(mean(ln(L + ε)))"),
  LINE_A(Stage.OUTPUT, "Brightness of the line", "a"),
  SIGMOID_A(Stage.OUTPUT, "Brightness of the sigmoid", "a"),
  CURVE_B(Stage.OUTPUT, "Contrast", "b"),
  TONE_MAPPED(Stage.OUTPUT, "Through the tone curve", "x^1.5 / (0.3479 + x^1.5)", true),
  MARKED(Stage.OUTPUT, "Out of the display's range, and under a stripe that says so", "", true),
  ENCODED(
      Stage.OUTPUT,
      "Clipped to 0..1 and sRGB-encoded",
      "1.055·x^(1/2.4) − 0.055, or 12.92·x up to 0.0031308"),
  VIEW_DEPTH(
      Stage.OUTPUT, "Depth in front of the eye, from view space", "−(α′·z[A] + β′·z[B] + γ′·z[C])");

  /** The part of the shading that a quantity belongs to. */
  public enum Stage {
    SURFACE,
    LIGHT,
    /** Noted once for each lamp. */
    LAMP,
    OUTPUT
  }

  private final Stage stage;
  private final String label;
  private final String formula;
  private final boolean color;

  Quantity(Stage stage, String label, String formula) {
    this(stage, label, formula, false);
  }

  Quantity(Stage stage, String label, String formula, boolean color) {
    this.stage = stage;
    this.label = label;
    this.formula = formula;
    this.color = color;
  }

  /** The term of a highlight's model. */
  public static Quantity of(Finish.Highlight model) {
    return switch (model) {
      case PHONG -> PHONG;
      case BLINN -> BLINN;
      case GGX -> GGX;
    };
  }

  public Stage stage() {
    return stage;
  }

  public String label() {
    return label;
  }

  /** How it is worked out, or only its symbol, or nothing. */
  public String formula() {
    return formula;
  }

  /** Whether its numbers are a linear red, green and blue. */
  public boolean isColor() {
    return color;
  }
}

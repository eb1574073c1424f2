package rasterscape.shading;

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
  SAND(Stage.SURFACE, "Share of sand, laid over grass", ""),
  ROCK(Stage.SURFACE, "Share of rock, laid over that", ""),
  SNOW(Stage.SURFACE, "Share of snow, on top", ""),
  ALBEDO(Stage.SURFACE, "Albedo", "k", true),

  N(Stage.LIGHT, "Normal", "N"),
  L(Stage.LIGHT, "To the sun", "L"),
  V(Stage.LIGHT, "To the eye", "V = normalize(eye − point)"),
  R(Stage.LIGHT, "Mirrored sun, which Phong's own highlight would use", "R = 2(N·L)N − L"),
  H(Stage.LIGHT, "Halfway", "H = normalize(L + V)"),
  SHININESS(Stage.LIGHT, "Shininess", "n"),
  LAMBERT(Stage.LIGHT, "Lambert's term", "d = max(N·L, 0)"),
  BLINN(Stage.LIGHT, "Blinn's term, 0 unless N·L > 0", "s = max(N·H, 0)ⁿ"),
  VERTEX_TERMS(Stage.LIGHT, "Interpolated from the vertices", "((1 + N.y) / 2, d, s)"),
  HORIZON(Stage.LIGHT, "Horizon toward the sun, in degrees", "90·red"),
  SUN_VISIBLE(Stage.LIGHT, "Share of the sun above it, which is 0 in shadow", "v"),
  SKY_VISIBLE(Stage.LIGHT, "Share of the sky that is open", "o"),
  SUN(Stage.LIGHT, "Sunlight", "I", true),
  AMBIENT_LIGHT(Stage.LIGHT, "Ambient light from this side", "a", true),
  SPECULAR_STRENGTH(Stage.LIGHT, "Strength of the highlight", "kₛ"),
  AMBIENT(Stage.LIGHT, "Ambient", "k·a·o", true),
  DIFFUSE(Stage.LIGHT, "Diffuse", "k·I·d·v", true),
  SPECULAR(Stage.LIGHT, "Specular", "kₛ·I·s·v", true),
  REFLECTED(Stage.LIGHT, "Leaves the surface", "ambient + diffuse + specular", true),
  UNLIT(Stage.LIGHT, "Leaves the surface", "k", true),
  RAY(Stage.LIGHT, "Line of sight", ""),
  CLEAR_SKY(Stage.LIGHT, "Clear sky", "", true),
  CLOUD_COVER(Stage.LIGHT, "Cloud cover", ""),
  SKY(Stage.LIGHT, "Sky with sun and clouds", "", true),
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
  TONE_MAPPED(Stage.OUTPUT, "Through the tone curve", "x^1.5 / (0.3479 + x^1.5)", true),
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

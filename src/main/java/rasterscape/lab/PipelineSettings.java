package rasterscape.lab;

import rasterscape.color.Encoding;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Glare;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Tone;
import rasterscape.settings.NumberType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The switches of the pipeline, shared by every lab that rasterizes a scene. */
public final class PipelineSettings {
  public static final Setting<Boolean> CULL =
      Setting.toggle(
          "cull", true, "Back-face culling", "Drops the triangles that face away from the camera.");

  public static final Setting<Boolean> DEPTH_TEST =
      Setting.toggle(
          "depth-test",
          true,
          "Depth test",
          "Keeps the nearest fragment at each pixel. Without it, the last one drawn wins.");

  public static final Setting<Pipeline.Shading> SHADING =
      Setting.choice(
          "shading",
          Pipeline.Shading.values(),
          Pipeline.Shading.PHONG,
          "Shading",
          "Lights each face once (flat), each vertex (Gouraud), each pixel (Phong), or nothing.");

  public static final Setting<TextureFilter> FILTER =
      Setting.choice(
          "filter",
          new TextureFilter[] {
            TextureFilter.NEAREST, TextureFilter.BILINEAR, TextureFilter.TRILINEAR
          },
          TextureFilter.TRILINEAR,
          "Texture filter",
          "Reads one texel (nearest), blends four (bilinear), or blends two mipmap levels"
              + " too (trilinear).");

  public static final Setting<Double> EXPOSURE =
      new Setting<>(
          "exposure",
          NumberType.linear(-4, 4, "stops"),
          0.0,
          "Exposure",
          "Each stop doubles the light before the tone curve.");

  public static final Setting<Boolean> GLARE =
      Setting.toggle(
          "glare",
          false,
          "Glare",
          "Scatters a little of all light as the eye does, which gives the sun a halo. Face the sun to see it.");

  public static final Setting<Tone.Curve> TONE =
      Setting.choice(
          "tone",
          new Tone.Curve[] {Tone.Curve.CLIP, Tone.Curve.SIGMOID},
          Tone.Curve.CLIP,
          "Tone curve",
          "Cuts light off at the display's white (clip), or eases it in with an S-curve"
              + " (sigmoid).");

  public static final Setting<Boolean> SRGB =
      Setting.toggle(
          "srgb",
          true,
          "sRGB handling",
          "Decodes colors to linear light, and encodes the result. Without it, lighting is"
              + " done on the codes.");

  public static final Setting<Pipeline.View> VIEW =
      Setting.choice(
          "view",
          Pipeline.View.values(),
          Pipeline.View.COLOR,
          "View",
          "The picture, or the data behind it: depth (black at the near plane, gray at the"
              + " target, white at the far plane), world-space normals, edges, or a color for"
              + " each triangle.");

  private static final Glare OF_THE_EYE = new Glare(false, 0.06, 0.08);

  private PipelineSettings() {}

  public static Pipeline pipeline(Settings settings) {
    return new Pipeline(
        settings.get(CULL),
        settings.get(DEPTH_TEST),
        settings.get(ViewerSettings.ANTIALIAS),
        settings.get(SHADING),
        settings.get(FILTER),
        Math.pow(2, settings.get(EXPOSURE)),
        Tone.fixed(settings.get(TONE), settings.get(GLARE) ? OF_THE_EYE : null),
        encoding(settings),
        settings.get(VIEW));
  }

  /** How colors are read, and how the frame is written. */
  public static Encoding encoding(Settings settings) {
    return settings.get(SRGB) ? Encoding.SRGB : Encoding.LINEAR;
  }
}

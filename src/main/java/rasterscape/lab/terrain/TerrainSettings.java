package rasterscape.lab.terrain;

import java.util.List;
import rasterscape.format.Heightmap;
import rasterscape.format.Heightmaps;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.PipelineSettings;
import rasterscape.lab.ViewerSettings;
import rasterscape.settings.Attachment;
import rasterscape.settings.ColorType;
import rasterscape.settings.FileType;
import rasterscape.settings.NumberType;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.terrain.Landform;

/** The terrain lab's own settings, and the order of all its settings: that of the pipeline. */
public final class TerrainSettings {
  /** Where the ground's color comes from. */
  public enum Surface {
    TEXTURED,
    SOLID,
    RANDOM
  }

  public static final Setting<Attachment<Heightmap>> HEIGHTMAP =
      new Setting<>(
          "heightmap",
          new FileType<>(
              Heightmaps.ENDINGS,
              List.of(),
              Heightmaps.MAX_BYTES,
              (name, bytes, host) -> Heightmaps.read(name, bytes)),
          Attachment.none(),
          "Heightmap",
          "Your own terrain, in place of the generated one: a PNG, PGM, ESRI .asc, SRTM"
              + " .hgt or CSV file.");

  public static final Setting<Landform.Shape> SHAPE =
      Setting.choice(
          "shape",
          Landform.Shape.values(),
          Landform.Shape.MOUNTAINS,
          "Shape",
          "An island of mountains, rolling hills, random heights, or ranges without an edge.");

  public static final Setting<Double> SEED =
      new Setting<>(
          "seed",
          NumberType.integer(0, Integer.MAX_VALUE, NumberType.Slider.NONE),
          1.0,
          "Seed",
          "Picks the random heights and face colors. The same seed gives the same picture.");

  public static final Setting<Double> GRID =
      new Setting<>(
          "grid",
          NumberType.integer(1, 4096, NumberType.Slider.LOGARITHMIC),
          100.0,
          "Cells a side",
          "How finely the generated terrain is sampled. Each cell is two triangles.");

  public static final Setting<Double> EXTENT =
      new Setting<>(
          "extent",
          NumberType.logarithmic(0.01, 1_000_000, ""),
          100.0,
          "Width",
          "The terrain's width in world units. It is centered on the origin.");

  public static final Setting<Double> RELIEF =
      new Setting<>(
          "relief",
          NumberType.logarithmic(0, 1_000_000, ""),
          10.0,
          "Relief",
          "The height of the highest sample above the lowest, which is at y = 0.");

  public static final Setting<Boolean> KEEP_ABOVE =
      Setting.toggle(
          "keep-above",
          false,
          "Keep above ground",
          "Lifts the camera over whatever you fly into. A camera that you type in stays"
              + " where it is.");

  public static final Setting<Double> LOD =
      new Setting<>(
          "lod",
          NumberType.linear(0, 16, "px"),
          1.0,
          "Allowed error",
          "Level of detail: how many pixels the ground may be off, to save triangles. 0"
              + " draws them all.");

  public static final Setting<Boolean> FRUSTUM_CULL =
      Setting.toggle(
          "frustum-cull",
          true,
          "Frustum culling",
          "Skips the tiles that are out of view. The picture stays the same, but the"
              + " triangle count does not.");

  public static final Setting<Boolean> TILES =
      Setting.toggle(
          "tiles",
          false,
          "Show tiles",
          "Tints each tile by its level of detail. Red has every sample. Yellow, green,"
              + " blue and pink each have a quarter of the one before.");

  public static final Setting<Surface> SURFACE =
      Setting.choice(
          "surface",
          Surface.values(),
          Surface.SOLID,
          "Surface",
          "Sand, grass, rock and snow by height and slope; one color; or a random color on"
              + " each face, which draws every triangle.");

  public static final Setting<Integer> COLOR =
      new Setting<>(
          "color", new ColorType(), 0x7fa35b, "Color", "The color of a solid surface, in sRGB.");

  public static final Setting<Boolean> BUMPS =
      Setting.toggle(
          "bumps",
          false,
          "Normal-mapped detail",
          "Tilts the normal from pixel to pixel by a texture, under Phong shading. The"
              + " triangles stay as they are.");

  public static final Setting<Double> SUN_AZIMUTH =
      new Setting<>(
          "sun-azimuth",
          NumberType.linear(0, 360, "°"),
          240.0,
          "Sun direction",
          "The sun's compass bearing: 0 is north (-z), and 90 is east (+x).");

  public static final Setting<Double> SUN_ELEVATION =
      new Setting<>(
          "sun-elevation",
          NumberType.linear(0, 90, "°"),
          40.0,
          "Sun height",
          "The sun's angle above the horizon.");

  public static final Setting<Double> SUN =
      new Setting<>(
          "sun",
          NumberType.linear(0, 8, ""),
          1.0,
          "Sunlight",
          "The light on a surface that faces the sun. At 1, a white surface is the"
              + " display's white.");

  public static final Setting<Double> AMBIENT =
      new Setting<>(
          "ambient",
          NumberType.linear(0, 2, ""),
          0.15,
          "Ambient light",
          "The light that reaches every surface, from all around.");

  public static final Setting<Double> SPECULAR =
      new Setting<>(
          "specular",
          NumberType.linear(0, 1, ""),
          0.08,
          "Highlight",
          "The strength of the Blinn-Phong highlight.");

  public static final Setting<Double> SHININESS =
      new Setting<>(
          "shininess",
          NumberType.logarithmic(1, 256, ""),
          30.0,
          "Shininess",
          "The exponent of the highlight. Higher is tighter.");

  public static final Setting<Boolean> SHADOWS =
      Setting.toggle(
          "shadows",
          false,
          "Shadows",
          "Hides the sun where the horizon stands higher than it, and some of the sky in gullies.");

  public static final Setting<Boolean> SKY =
      Setting.toggle(
          "sky", false, "Sky", "Draws a sky with sun and clouds, and gives the light its colors.");

  public static final Setting<Boolean> WATER =
      Setting.toggle(
          "water",
          false,
          "Water",
          "Floods the low ground with a sea that reflects the sky, more so at glancing angles.");

  public static final Setting<Double> WATER_LEVEL =
      new Setting<>(
          "water-level",
          NumberType.linear(0, 0.9, ""),
          0.12,
          "Water level",
          "The height of the shore, as a share of the relief.");

  public static final Setting<Boolean> HAZE =
      Setting.toggle("haze", false, "Haze", "Fades what is far away into the color of the air.");

  public static final Setting<Boolean> RAY_TRACE =
      Setting.toggle(
          "ray-trace",
          false,
          "Ray trace this view",
          "Rays find the shadows, and what the water mirrors. It pauses the tour, and ends when"
              + " you fly on.");

  static final List<Section> SECTIONS =
      List.of(
          new Section("Ray tracer", List.of(RAY_TRACE)),
          new Section("Terrain", List.of(HEIGHTMAP, SHAPE, SEED, GRID, EXTENT, RELIEF)),
          CameraSettings.SECTION.with(KEEP_ABOVE),
          new Section("Triangles", List.of(LOD, FRUSTUM_CULL, TILES, PipelineSettings.CULL)),
          new Section("Rasterizer", List.of(ViewerSettings.ANTIALIAS, PipelineSettings.DEPTH_TEST)),
          new Section("Surface", List.of(SURFACE, COLOR, PipelineSettings.FILTER, BUMPS)),
          new Section(
              "Light",
              List.of(
                  PipelineSettings.SHADING,
                  SUN_AZIMUTH,
                  SUN_ELEVATION,
                  SUN,
                  AMBIENT,
                  SPECULAR,
                  SHININESS,
                  SHADOWS)),
          new Section("Sky and water", List.of(SKY, WATER, WATER_LEVEL, HAZE)),
          new Section(
              "Output",
              List.of(
                  PipelineSettings.EXPOSURE,
                  PipelineSettings.GLARE,
                  PipelineSettings.TONE,
                  PipelineSettings.SRGB,
                  PipelineSettings.VIEW)),
          ViewerSettings.SECTION);

  private TerrainSettings() {}
}

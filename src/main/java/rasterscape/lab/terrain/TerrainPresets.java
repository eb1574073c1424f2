package rasterscape.lab.terrain;

import java.util.List;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.PipelineSettings;
import rasterscape.lab.ViewerSettings;
import rasterscape.settings.Preset;

/** The terrain lab's presets. */
final class TerrainPresets {
  private static final String OUTDOORS =
      "keep-above=on&surface=textured&bumps=on&shadows=on&sky=on&water=on&haze=on"
          + "&tone=sigmoid&sun=3.2"
          + "&ambient=0.5&specular=0.01&shininess=12";

  private static final Preset LANDSCAPE =
      new Preset(
          "landscape",
          "Landscape",
          OUTDOORS
              + "&grid=256&relief=15&sun-azimuth=245&sun-elevation=21"
              + "&eye=33,8,34&target=0,4,0&speed=8",
          "All of this is triangles, a few small textures and one sun. The switches below"
              + " follow a triangle down the pipeline, in order, and each takes one idea out of"
              + " the picture.",
          "Lower the sun and watch the shadows grow. Then set the view to wireframe to see"
              + " what the picture is made of.",
          List.of(
              TerrainSettings.RAY_TRACE,
              TerrainSettings.HEIGHTMAP,
              CameraSettings.TOUR,
              CameraSettings.SPEED,
              PipelineSettings.CULL,
              ViewerSettings.ANTIALIAS,
              PipelineSettings.DEPTH_TEST,
              TerrainSettings.SURFACE,
              PipelineSettings.FILTER,
              TerrainSettings.BUMPS,
              PipelineSettings.SHADING,
              TerrainSettings.SUN_AZIMUTH,
              TerrainSettings.SUN_ELEVATION,
              TerrainSettings.SHADOWS,
              TerrainSettings.SKY,
              TerrainSettings.WATER,
              TerrainSettings.HAZE,
              PipelineSettings.EXPOSURE,
              PipelineSettings.GLARE,
              PipelineSettings.TONE,
              PipelineSettings.SRGB,
              PipelineSettings.VIEW));

  private static final Preset CLASSIC =
      new Preset(
          "classic",
          "Classic",
          "shape=random&surface=random&shading=none&lod=0&relief=2&eye=0,30,70&target=0,0,12",
          "The course exercise: 100 × 100 cells of two triangles each, with random heights"
              + " and a random color on every face. Relative flying moves the camera along its"
              + " own axes. Absolute flying changes the world coordinates of eye, target and up.",
          "Roll onto your side and fly up: up is now sideways in the world. Watch the rows"
              + " of the view matrix, which are the camera's axes.",
          List.of(
              TerrainSettings.RAY_TRACE,
              TerrainSettings.SEED,
              TerrainSettings.RELIEF,
              CameraSettings.FLIGHT,
              CameraSettings.SPEED,
              CameraSettings.EYE,
              CameraSettings.TARGET,
              CameraSettings.UP,
              CameraSettings.FOV,
              PipelineSettings.VIEW));

  private static final Preset PLAIN =
      new Preset(
          "plain",
          "Plain",
          "shape=hills&antialias=off&relief=12&eye=0,38,72&target=0,0,12",
          "One color, one sun and a little ambient light, worked out at every pixel with"
              + " the Blinn-Phong model. Slopes that face the sun are bright, by the cosine of"
              + " their angle to it. That alone is enough to show the shape.",
          "Set the cells to 12 and the highlight to 0.5, then compare flat, Gouraud and"
              + " Phong shading.",
          List.of(
              TerrainSettings.RAY_TRACE,
              TerrainSettings.HEIGHTMAP,
              TerrainSettings.GRID,
              TerrainSettings.RELIEF,
              TerrainSettings.COLOR,
              PipelineSettings.SHADING,
              TerrainSettings.SUN_AZIMUTH,
              TerrainSettings.SUN_ELEVATION,
              TerrainSettings.AMBIENT,
              TerrainSettings.SPECULAR,
              TerrainSettings.SHININESS,
              PipelineSettings.VIEW));

  private static final Preset ENDLESS =
      new Preset(
          "endless",
          "Endless",
          OUTDOORS
              + "&shape=endless&grid=256&relief=12&sun-azimuth=245&sun-elevation=21"
              + "&eye=36,10,-18&target=60,5,-60&speed=10",
          "The ground is made just ahead of you and forgotten behind you, so the flight"
              + " never ends and memory never grows. It is cut into tiles of 32 × 32 cells. A"
              + " far tile covers more ground with the same triangles, as long as that is off by"
              + " less than a pixel.",
          "Show the tiles, then raise the allowed error and watch the triangle count fall."
              + " Turn the haze off to see where the world ends.",
          List.of(
              TerrainSettings.RAY_TRACE,
              TerrainSettings.SEED,
              CameraSettings.TOUR,
              CameraSettings.SPEED,
              TerrainSettings.LOD,
              TerrainSettings.FRUSTUM_CULL,
              TerrainSettings.TILES,
              TerrainSettings.SUN_ELEVATION,
              TerrainSettings.HAZE,
              PipelineSettings.VIEW));

  static final List<Preset> ALL = List.of(LANDSCAPE, CLASSIC, PLAIN, ENDLESS);

  private TerrainPresets() {}
}

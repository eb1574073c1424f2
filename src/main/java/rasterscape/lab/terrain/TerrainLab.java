package rasterscape.lab.terrain;

import rasterscape.format.Heightmap;
import rasterscape.lab.Lab;
import rasterscape.lab.Studio;
import rasterscape.settings.Schema;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The terrain lab: a landscape to fly over, with a switch on every stage of the pipeline. */
public final class TerrainLab implements Lab {
  private final Schema schema =
      new Schema("terrain", "Terrain", TerrainSettings.SECTIONS, TerrainPresets.ALL);

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Settings fit(Settings settings) {
    Heightmap heightmap = settings.get(TerrainSettings.HEIGHTMAP).content();
    return heightmap == null ? settings : HeightmapFit.fit(settings, heightmap);
  }

  @Override
  public Settings clearForNewFile(Settings settings) {
    Settings cleared = settings;
    for (Setting<?> setting : HeightmapFit.FITTED) {
      cleared = cleared.without(setting);
    }
    return cleared;
  }

  @Override
  public Studio openStudio() {
    return new TerrainStudio();
  }
}

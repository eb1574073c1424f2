package rasterscape.lab.course;

import java.util.List;
import java.util.Map;
import rasterscape.base.BadInputException;
import rasterscape.format.FilePaths;
import rasterscape.lab.Lab;
import rasterscape.lab.tone.ToneLab;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Preset;
import rasterscape.settings.Schema;
import rasterscape.settings.Settings;

/**
 * Where some dropped files belong.
 *
 * @param file the index of the one that goes into the setting; the others may be its companions
 * @param isHere whether the preset is the present one
 */
public record Destination(
    Schema lab, Preset preset, FileSetting<?> target, int file, boolean isHere) {
  /** The best place in the course for files of these names. Refuses if there is none. */
  public static Destination of(Settings now, List<String> fileNames) {
    Destination best = null;
    int bestRank = 0;
    for (Lab lab : Course.labs()) {
      Schema schema = lab.schema();
      for (Preset preset : schema.presets()) {
        boolean isHere = schema.equals(now.schema()) && preset.name().equals(now.preset().name());
        for (FileSetting<?> target : FileSetting.allOf(schema, preset)) {
          int file = target.firstSuited(fileNames);
          Destination place = new Destination(schema, preset, target, Math.max(0, file), isHere);
          int rank = file < 0 ? place.rankIfUnsuited() : place.rank(now, fileNames.get(file));
          if (rank > bestRank) {
            best = place;
            bestRank = rank;
          }
        }
      }
    }
    if (best == null) {
      throw new BadInputException(
          "No lab takes "
              + fileNames.get(0)
              + ". Use an OBJ model, a PNG, JPEG, .hdr or PFM image, a heightmap or a spectrum.");
    }
    return best;
  }

  /** The changes of settings that lead there. */
  public Map<String, String> way() {
    return isHere ? Map.of() : Map.of("lab", lab.name(), "preset", preset.name());
  }

  /**
   * A model goes before the images that come with it. Then the present preset goes before the tone
   * lab for a file of linear light, a lab that is named for such files, the present lab, the
   * terrain, and a preset that is named for them.
   */
  private int rank(Settings now, String fileName) {
    boolean isLight = FilePaths.hasEnding(fileName, List.of(".hdr", ".pfm"));
    return 2
        + (isLight && lab.name().equals(ToneLab.NAME) ? 20 : 0)
        + (target.type().hasCompanions() ? 64 : 0)
        + (isHere ? 32 : 0)
        + (lab.name().equals(target.name()) ? 4 : 0)
        + (lab.equals(now.schema()) ? 2 : 0)
        + (preset.isLesson() ? 0 : 2)
        + (preset.name().equals(target.name()) ? 1 : 0);
  }

  /**
   * Readers go by content too, and have the best words for a file that is not theirs. A lesson's
   * reader is the last resort, but the terrain's keeps all that is not a model.
   */
  private int rankIfUnsuited() {
    return !isHere ? 0 : preset.isLesson() ? 1 : 16;
  }
}

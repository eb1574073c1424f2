package rasterscape.lab;

import rasterscape.settings.Schema;
import rasterscape.settings.Settings;

/**
 * One topic of the course: a pure function from settings to a picture. A lab knows neither the DOM
 * nor GL, so it runs and is tested on the JVM.
 */
public interface Lab {
  /** The lab's name, settings and presets. */
  Schema schema();

  /**
   * The settings with the baselines that suit their files, such as a camera that frames a loaded
   * terrain. Hosts store the settings that they were given, and show, draw and link to these.
   */
  default Settings fit(Settings settings) {
    return settings;
  }

  /** The settings without the choices that should not outlive a file: used when another comes. */
  default Settings clearForNewFile(Settings settings) {
    return settings;
  }

  /** Where the readouts of the present preset belong. */
  default Readout.Place readoutPlace(Settings settings) {
    return Readout.Place.OVER;
  }

  /** A place to make this lab's pictures. Each viewer has its own. */
  Studio openStudio();
}

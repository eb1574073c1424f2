package rasterscape.settings;

import org.jspecify.annotations.Nullable;

/**
 * The value of a file setting.
 *
 * @param location a URL or a path; empty for no file, and for one that was dropped or picked
 * @param fileName for showing, once the file has been read
 * @param content what was read, or null until then
 */
public record Attachment<C>(String location, String fileName, @Nullable C content) {
  public static <C> Attachment<C> none() {
    return new Attachment<C>("", "", null);
  }

  /** Whether a host has yet to fetch and read this file. */
  public boolean isPending() {
    return content == null && !location.isEmpty();
  }
}

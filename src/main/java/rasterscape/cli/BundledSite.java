package rasterscape.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import rasterscape.base.BadInputException;

/** The static site that the build puts inside the jar. */
final class BundledSite {
  private BundledSite() {}

  /** Every file's content, by its path in the site. */
  static Map<String, byte[]> files() {
    InputStream archive = BundledSite.class.getResourceAsStream("/site.zip");
    if (archive == null) {
      throw new BadInputException("The site has not been built. Run \"mvn package\".");
    }
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(archive)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}

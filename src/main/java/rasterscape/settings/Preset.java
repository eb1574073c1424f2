package rasterscape.settings;

import java.util.List;

/**
 * A prepared view of a lab.
 *
 * @param query what differs from the lab's defaults, as in a link
 * @param notice a few sentences on what to look at
 * @param experiment a thing to try
 * @param controls the settings that matter most here; the panel folds the rest away
 */
public record Preset(
    String name,
    String title,
    String query,
    String notice,
    String experiment,
    List<Setting<?>> controls) {}

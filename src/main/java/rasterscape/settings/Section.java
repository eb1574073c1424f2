package rasterscape.settings;

import java.util.List;

/** Settings that belong together, under one heading in the control panel. */
public record Section(String title, List<Setting<?>> settings) {}

package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import rasterscape.base.Task;
import rasterscape.lab.course.Course;
import rasterscape.settings.Settings;

/** Files that are read one after the other, to come into the settings together or not at all. */
final class Loading {
  private final List<FileSource> sources;
  private final Canvases canvases;
  private final Outcome<Loading> outcome;
  private final Job job;
  private final List<UnaryOperator<Settings>> filesRead = new ArrayList<>();

  /** The texts that came with the files and all given since. They outrank what a file suggests. */
  private final List<Map<String, String>> texts = new ArrayList<>();

  private boolean started;

  Loading(
      List<FileSource> sources, Canvases canvases, ViewerEvents events, Outcome<Loading> outcome) {
    this.sources = sources;
    this.canvases = canvases;
    this.job = new Job("Reading " + sources.get(0).name(), events);
    this.outcome = outcome.preceded(job::end);
  }

  /** Begins to read, unless it has begun or been called off. */
  void start() {
    if (!started) {
      started = true;
      job.run(readFrom(0), outcome);
    }
  }

  void remember(Map<String, String> change) {
    texts.add(change);
  }

  boolean isOver() {
    return job.hasEnded();
  }

  /** Gives up, at the reader's wish. */
  void cancel() {
    fail("Reading " + sources.get(0).name() + " was canceled.");
  }

  /** Gives up if this is bringing a file to a setting that has just been given another. */
  void yieldTo(String settingName) {
    for (FileSource source : sources) {
      if (source.target().name().equals(settingName)) {
        fail(source.name() + " was replaced before it had been read.");
      }
    }
  }

  /** The settings with the files in them. They may have moved on while the files were coming. */
  Settings applyTo(Settings before) {
    Settings settings = Course.labOf(before).clearForNewFile(before);
    for (Map<String, String> change : texts) {
      settings = Course.apply(settings, change).settings();
    }
    for (int i = 0; i < sources.size(); i++) {
      if (settings.schema().has(sources.get(i).target().name())) {
        settings = filesRead.get(i).apply(settings);
      }
    }
    return settings;
  }

  private Task<Loading> readFrom(int index) {
    if (index == sources.size()) {
      return Task.done(this);
    }
    return Task.done(sources.get(index))
        .then(0, source -> new PageHost(source, job, canvases).read())
        .then(
            1.0 / (sources.size() - index),
            file -> {
              filesRead.add(file);
              return readFrom(index + 1);
            });
  }

  private void fail(String reason) {
    if (!isOver()) {
      outcome.fail(reason);
    }
  }
}

package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import rasterscape.lab.course.Course;
import rasterscape.settings.Settings;

/** Files that are read one after the other, to come into the settings together or not at all. */
final class Loading {
  private final List<FileSource> sources;
  private final ViewerEvents events;
  private final Outcome<Loading> outcome;
  private final List<UnaryOperator<Settings>> filesRead = new ArrayList<>();

  /** The texts that came with the files and all given since. They outrank what a file suggests. */
  private final List<Map<String, String>> texts = new ArrayList<>();

  private Job job;
  private boolean started;

  Loading(List<FileSource> sources, ViewerEvents events, Outcome<Loading> outcome) {
    this.sources = sources;
    this.events = events;
    this.outcome = outcome;
    this.job = new Job("Waiting", events);
  }

  /** Begins to read, unless it has begun or been called off. */
  void start() {
    if (!started && !isOver()) {
      started = true;
      proceed();
    }
  }

  /** Reads the files that are left. */
  private void proceed() {
    if (filesRead.size() == sources.size()) {
      outcome.succeed(this);
      return;
    }
    FileSource source = sources.get(filesRead.size());
    job = new Job("Reading " + source.name(), events);
    source.read(job, new Outcome<>(this::onRead, this::fail));
  }

  void remember(Map<String, String> change) {
    texts.add(change);
  }

  boolean isOver() {
    return job.hasEnded();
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

  private void onRead(UnaryOperator<Settings> file) {
    job.end();
    filesRead.add(file);
    proceed();
  }

  private void fail(String reason) {
    if (!job.hasEnded()) {
      job.end();
      outcome.fail(reason);
    }
  }
}

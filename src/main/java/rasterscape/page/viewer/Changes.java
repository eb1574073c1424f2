package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.file.File;
import rasterscape.base.BadInputException;
import rasterscape.lab.course.Course;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Names;
import rasterscape.settings.Settings;

/** Brings what users write and drop into a viewer's settings. */
public final class Changes {
  private final Viewer viewer;
  private final ViewerEvents events;
  private final List<Loading> loadings = new ArrayList<>();

  Changes(Viewer viewer, ViewerEvents events) {
    this.viewer = viewer;
    this.events = events;
  }

  /** Applies all of these names and texts, with the files they name, or else none of them. */
  public void applyAll(Map<String, String> texts, Outcome<Settings> outcome) {
    Course.Reading reading = Course.apply(viewer.given(), texts);
    List<FileSource> sources = unread(reading.settings());
    if (!reading.problems().isEmpty()) {
      outcome.fail(String.join(" ", reading.problems()));
    } else if (sources.isEmpty()) {
      commit(texts);
      outcome.succeed(viewer.settings());
    } else {
      load(sources, texts, outcome);
    }
  }

  /** Applies what can be, at once, and files when they have come. The reader hears of the rest. */
  public void applyValid(Map<String, String> texts) {
    Course.Reading reading = Course.apply(viewer.given(), texts);
    reading.problems().forEach(events::failed);
    List<FileSource> sources = unread(reading.settings());
    Map<String, String> plain = new LinkedHashMap<>(texts);
    sources.forEach(source -> plain.remove(source.target().name()));
    commit(plain);
    for (FileSource source : sources) {
      enqueue(List.of(source), plain, new Outcome<>(settings -> {}, events::failed));
    }
    if (viewer.frames().isWanted() || viewer.frames().picture().frames() > 0) {
      resume();
    }
  }

  /** Gives each setting that takes a file the first one with a fitting ending. */
  public void open(List<File> files, Outcome<Settings> outcome) {
    List<FileSetting<?>> targets = FileSetting.allOf(viewer.settings().schema());
    List<FileSource> sources = new ArrayList<>();
    for (FileSetting<?> target : targets) {
      for (File file : files) {
        if (target.suits(file.getName())) {
          sources.add(new FileSource(target, "", file));
          break;
        }
      }
    }
    if (files.isEmpty() || targets.isEmpty()) {
      outcome.fail(files.isEmpty() ? "There is no file to load." : "This lab takes no files.");
    } else if (sources.isEmpty()) {
      // Readers go by content too, and they have the best words for a file that is not theirs.
      open(targets.get(0), files.get(0), outcome);
    } else {
      load(sources, Map.of(), outcome);
    }
  }

  /** Reads a file from the reader's computer into one setting. */
  public void open(FileSetting<?> target, File file, Outcome<Settings> outcome) {
    load(List.of(new FileSource(target, "", file)), Map.of(), outcome);
  }

  /** The settings with these texts applied. Refuses bad values, and files that are not here. */
  Settings withoutFetching(Map<String, String> texts) {
    Course.Reading reading = Course.apply(viewer.given(), texts);
    if (!reading.problems().isEmpty()) {
      throw new BadInputException(String.join(" ", reading.problems()));
    }
    if (!unread(reading.settings()).isEmpty()) {
      throw new BadInputException("draw cannot wait for a file. Give it to set first.");
    }
    return reading.settings();
  }

  /** Reads the files that were put off until someone would want the first frame. */
  void resume() {
    if (isLoading()) {
      new ArrayList<>(loadings).forEach(Loading::start);
    }
  }

  boolean isLoading() {
    loadings.removeIf(Loading::isOver);
    return !loadings.isEmpty();
  }

  private void commit(Map<String, String> texts) {
    Settings before = viewer.given();
    Settings after = Course.apply(before, texts).settings();
    texts.keySet().forEach(this::supersede);
    loadings.forEach(loading -> loading.remember(texts));
    for (FileSetting<?> file : FileSetting.allOf(before.schema())) {
      boolean removed =
          after.schema().has(file.name())
              && file.in(before).content() != null
              && file.in(after).content() == null;
      if (removed) {
        after = Course.apply(Course.labOf(before).clearForNewFile(before), texts).settings();
      }
    }
    Settings next = after;
    viewer.change(settings -> next);
  }

  private void load(
      List<FileSource> sources, Map<String, String> texts, Outcome<Settings> outcome) {
    enqueue(sources, texts, outcome);
    resume();
  }

  private void enqueue(
      List<FileSource> sources, Map<String, String> texts, Outcome<Settings> outcome) {
    sources.forEach(source -> supersede(source.target().name()));
    Outcome<Loading> loaded =
        new Outcome<>(
            files -> {
              viewer.change(files::applyTo);
              outcome.succeed(viewer.settings());
            },
            reason -> {
              viewer.frames().request(); // The first frame may have been waiting for this.
              outcome.fail(reason);
            });
    Loading loading = new Loading(sources, events, loaded);
    loading.remember(texts);
    loadings.add(loading);
  }

  private void supersede(String settingName) {
    if (isLoading()) {
      new ArrayList<>(loadings).forEach(loading -> loading.yieldTo(Names.normalize(settingName)));
    }
  }

  private static List<FileSource> unread(Settings settings) {
    List<FileSource> sources = new ArrayList<>();
    for (FileSetting<?> file : FileSetting.allOf(settings.schema())) {
      if (file.in(settings).isPending()) {
        sources.add(new FileSource(file, file.in(settings).location(), null));
      }
    }
    return sources;
  }
}

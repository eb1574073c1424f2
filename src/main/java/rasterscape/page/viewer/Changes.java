package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;
import rasterscape.base.BadInputException;
import rasterscape.base.Lists;
import rasterscape.format.FilePaths;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.course.Course;
import rasterscape.lab.course.Destination;
import rasterscape.page.dom.LocalFiles;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Names;
import rasterscape.settings.Settings;

/** Brings what users write and drop into a viewer's settings. */
public final class Changes {
  /** The most files in one drop. */
  public static final int MOST_FILES = 5000;

  private final Viewer viewer;
  private final ViewerEvents events;
  private final List<Loading> loadings = new ArrayList<>();

  /** The last model that came from the reader's computer. Its companions may still follow. */
  private @Nullable FileSource lastLocal;

  private boolean fileArrived;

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

  /** Reads dropped files in the preset where they belong, which need not be the present one. */
  public void open(List<File> dropped, Outcome<Settings> outcome) {
    try {
      Destination place = Destination.of(viewer.settings(), names(dropped));
      FileSource model = completedBy(dropped);
      if (model != null && !(place.isHere() && place.target().firstSuited(names(dropped)) == 0)) {
        List<File> files = new ArrayList<>(dropped);
        files.addAll(model.offered());
        read(new FileSource(model.target(), "", model.local(), files), Map.of(), outcome);
      } else if (place.isHere()
          || viewer.settings().get(ViewerSettings.UI) == ViewerSettings.Ui.FULL) {
        read(
            new FileSource(place.target(), "", dropped.get(place.file()), dropped),
            place.way(),
            outcome);
      } else {
        // Without the list of labs, the reader would have no way back.
        outcome.fail(
            "This view cannot show "
                + dropped.get(place.file()).getName()
                + ". It belongs in "
                + place.preset().title()
                + " · "
                + place.lab().title()
                + ".");
      }
    } catch (BadInputException refusal) {
      outcome.fail(refusal.reason());
    }
  }

  /** Reads one of the files that the reader picked into a setting. */
  public void open(FileSetting<?> target, List<File> picked, Outcome<Settings> outcome) {
    try {
      File file = picked.get(Math.max(0, target.firstSuited(names(picked))));
      read(new FileSource(target, "", file, picked), Map.of(), outcome);
    } catch (BadInputException refusal) {
      outcome.fail(refusal.reason());
    }
  }

  /** Stops reading files, and leaves the settings as they are. */
  public void cancel() {
    new ArrayList<>(loadings).forEach(Loading::cancel);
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

  /** Whether a file is on its way. */
  public boolean isLoading() {
    loadings.removeIf(Loading::isOver);
    return !loadings.isEmpty();
  }

  /** Whether a file has come since this was last asked. */
  boolean takeArrival() {
    boolean arrived = fileArrived;
    fileArrived = false;
    return arrived;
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

  private static List<String> names(List<File> files) {
    if (files.isEmpty()) {
      throw new BadInputException("There is no file to load.");
    } else if (files.size() > MOST_FILES) {
      throw new BadInputException(
          "These are more than " + MOST_FILES + " files. Take a smaller folder.");
    }
    return Lists.map(files, LocalFiles::path);
  }

  /** The model in the picture, if it was dropped and these can all be its companions. */
  private @Nullable FileSource completedBy(List<File> files) {
    FileSource model = lastLocal;
    Settings now = viewer.settings();
    if (model == null || !FileSetting.allOf(now.schema(), now.preset()).contains(model.target())) {
      return null;
    }
    Attachment<?> shown = model.target().in(now);
    boolean completes = shown.content() != null && shown.location().isEmpty();
    for (String name : names(files)) {
      completes &= FilePaths.hasEnding(name, model.target().type().companionEndings());
    }
    return completes ? model : null;
  }

  private void read(FileSource local, Map<String, String> texts, Outcome<Settings> outcome) {
    load(
        List.of(local),
        texts,
        outcome.after(
            settings -> {
              lastLocal = local.target().type().hasCompanions() ? local : lastLocal;
              outcome.succeed(settings);
            }));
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
              fileArrived = true;
              viewer.change(files::applyTo);
              outcome.succeed(viewer.settings());
            },
            reason -> {
              viewer.frames().request(); // The first frame may have been waiting for this.
              outcome.fail(reason);
            });
    Loading loading = new Loading(sources, viewer.frames().picture().canvases(), events, loaded);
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
        sources.add(new FileSource(file, file.in(settings).location(), null, List.of()));
      }
    }
    return sources;
  }
}

package rasterscape.lab.lesson;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.Lists;
import rasterscape.lab.Lab;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.Studio;
import rasterscape.lab.ViewerSettings;
import rasterscape.settings.Names;
import rasterscape.settings.Schema;
import rasterscape.settings.Section;
import rasterscape.settings.Settings;

/** A lab that is a list of lessons. Its settings are all of theirs. */
public final class LessonLab implements Lab {
  private final List<Lesson> lessons;
  private final Schema schema;

  public LessonLab(String name, String title, List<Lesson> lessons) {
    this.lessons = lessons;
    List<Section> sections = new ArrayList<>();
    lessons.forEach(lesson -> sections.addAll(lesson.preset.sections()));
    sections.add(new Section("Steps", List.of(Stepper.STEP, Stepper.PLAY)));
    sections.addAll(List.of(Diorama.VIEW, Diorama.DRAWING));
    sections.add(ViewerSettings.SECTION);
    schema = new Schema(name, title, sections, Lists.map(lessons, lesson -> lesson.preset));
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Settings fit(Settings settings) {
    return lesson(settings).fit(settings);
  }

  @Override
  public Readout.Place readoutPlace(Settings settings) {
    return lesson(settings).readouts;
  }

  @Override
  public Studio openStudio() {
    return new LessonStudio(this);
  }

  Lesson lesson(Settings settings) {
    return Names.pick("preset", settings.preset().name(), lessons, lesson -> lesson.preset.name());
  }
}

package rasterscape.lab.raster;

import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Three views of how faces become triangles, and triangles a mesh. */
final class TriangulateLesson extends Lesson {
  private enum Topic {
    EARS,
    BENT_QUAD,
    MESHES
  }

  private static final Setting<Topic> TOPIC =
      Setting.choice(
          "topic",
          Topic.values(),
          Topic.EARS,
          "Topic",
          "A fan against ear clipping, the two splits of a bent quad, or the edges of meshes.");

  TriangulateLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "triangulate",
            "Triangulate",
            "eye=0.7,3.4,5.8&target=0,0.2,0&fov=28",
            "A fan is right only if its first corner sees the whole outline, while ear"
                + " clipping also works around the dents. A quad that is not flat has no single"
                + " surface: each diagonal gives another. In a closed mesh, every edge has"
                + " exactly two faces.",
            "Drag corner 6 up until the fan's area is right, and play to see the ears come"
                + " off. Then change the topic, and lift the quad's corner.",
            Section.of("Triangulate", TOPIC, FanAndEars.POLYGON, BentQuad.LIFT, Stepper.STEP),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    board.idleIf(board.get(TOPIC) != Topic.EARS, FanAndEars.POLYGON);
    board.idleIf(board.get(TOPIC) != Topic.BENT_QUAD, BentQuad.LIFT);
    switch (board.get(TOPIC)) {
      case EARS -> FanAndEars.draw(board);
      case BENT_QUAD -> BentQuad.draw(board);
      case MESHES -> MeshKinds.draw(board);
    }
  }
}

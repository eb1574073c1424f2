package rasterscape.lab.shading;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.color.Encoding;
import rasterscape.format.Model;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Readout;
import rasterscape.lab.ShaderSettings;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.OwnTexture;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.TextureMap;
import rasterscape.scene.UserShader;
import rasterscape.settings.ColorType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The learner's own GLSL, on a shape or a model. */
final class EditorLesson extends Lesson {
  /** The time starts over after so many seconds. */
  private static final double LOOP = 60;

  private static final Setting<Double> KNOB_A =
      Setting.number(
          "knob-a",
          0.5,
          0,
          1,
          "",
          "Knob A",
          "uKnobA, to use as you like. In Blinn-Phong, the highlight's strength.");
  private static final Setting<Double> KNOB_B =
      Setting.number(
          "knob-b",
          0.5,
          0,
          1,
          "",
          "Knob B",
          "uKnobB, to use as you like. In Blinn-Phong, the highlight's sharpness.");
  private static final Setting<Double> TIME =
      Setting.number("time", 0, 0, LOOP, "s", "Time", "uTime. It runs while Play is on.");
  private static final Setting<Integer> COLOR =
      Setting.of(
          "shader-color",
          new ColorType(),
          "d9663d",
          "Color",
          "uColor, for a surface that has no texture or vertex colors.");

  EditorLesson() {
    super(
        Readout.Place.OVER,
        new Preset(
            "editor",
            "Editor",
            "shape=knot&eye=0,1,4&fov=40",
            "The vertex shader puts each vertex in its place, and the fragment shader"
                + " colors each pixel. Both compile as you type, and the link carries your text.",
            "Add diffuse = step(0.5, diffuse); below the line that declares diffuse, and"
                + " the shading turns into a cartoon's.",
            Section.of(
                "Shaders",
                ShaderSettings.EXAMPLE,
                ShaderSettings.VERTEX,
                ShaderSettings.FRAGMENT,
                KNOB_A,
                KNOB_B,
                TIME,
                Stepper.PLAY,
                COLOR,
                Exhibit.SHAPE),
            Section.of("Your own files", Exhibit.MODEL, OwnTexture.TEXTURE),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected Settings advance(Settings settings, Stepper stepper, double seconds) {
    return settings.with(TIME, Decimals.round((settings.get(TIME) + seconds) % LOOP, 3));
  }

  @Override
  protected void draw(Board board) {
    Diorama view = board.orbit(board.area());
    Vector3dc ambient = new Vector3d(0.15);
    view.setLights(
        new Environment.Lights(view.lights().toSun(), new Vector3d(0.85), ambient, ambient));
    if (view.pipeline().view() == Pipeline.View.COLOR) {
      view.setPipeline(
          view.pipeline()
              .withUserShader(
                  new UserShader(
                      ShaderSettings.pair(board.settings()),
                      board.get(TIME),
                      board.get(KNOB_A),
                      board.get(KNOB_B))));
    }
    Texture image = OwnTexture.of(board);
    // The built-in material stands in where the shaders cannot run. It is the first example's twin.
    for (Model.Part part : Exhibit.parts(board)) {
      Material material =
          Material.plain(
              paint(board, part, image), board.get(KNOB_A), Math.pow(2, 10 * board.get(KNOB_B)));
      view.add(part.mesh(), new Matrix4d(), material.with(Finish.TWO_SIDED));
    }
  }

  /** The learner's image, or else the model's own texture or vertex colors, or else one color. */
  private static Paint paint(Board board, Model.Part part, @Nullable Texture image) {
    Paint own = part.material().paint();
    Texture texture =
        image == null && own instanceof Paint.Textured textured ? textured.map().texture() : image;
    if (texture != null) {
      return new Paint.Textured(TextureMap.of(texture, TextureFilter.TRILINEAR));
    }
    return own instanceof Paint.VertexColors
        ? own
        : new Paint.Solid(Encoding.SRGB.decode(board.get(COLOR), new Vector3d()));
  }
}

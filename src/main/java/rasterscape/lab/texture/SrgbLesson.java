package rasterscape.lab.texture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.color.Srgb;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Sheet;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Environment;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Filtering and lighting on codes, beside the same on light. */
final class SrgbLesson extends Lesson {
  private static final Setting<Boolean> DECODE =
      Setting.toggle(
          "decode",
          false,
          "Decode textures",
          "On the left, turns codes into light before they are filtered and lit, as an"
              + " SRGB8_ALPHA8 texture does.");
  private static final Setting<Boolean> ENCODE =
      Setting.toggle(
          "encode",
          false,
          "Encode the frame",
          "On the left, turns light back into codes. WebGL 2 has no GL_FRAMEBUFFER_SRGB,"
              + " so the shader does it.");
  private static final Setting<Double> CODE =
      Setting.integer("code", 128, 0, 255, "Code", "The code that is marked on the curve.");

  /** The pictures of one side, all read with one encoding. */
  private record Textures(Texture stripes, Texture ramp, Texture ball) {
    static Textures of(Encoding encoding) {
      IntBinaryOperator bands =
          (x, y) -> x / 8 % 2 == 0 ? 0xf0f0f0 : x % 32 < 16 ? 0xd8503c : 0x3c82d2;
      return new Textures(
          Texture.of("Black and white", Image.painted(2, 2, (x, y) -> 0xffffff * x), encoding),
          Texture.of(
              "Red and green",
              Image.painted(2, 1, (x, y) -> x == 0 ? 0xff0000 : 0x00ff00),
              encoding),
          Texture.of("Bands", Image.painted(96, 1, bands), encoding));
    }
  }

  private final Memo<Encoding, Textures> tried = new Memo<>(Textures::of);
  private final Memo<Encoding, Textures> right = new Memo<>(Textures::of);

  SrgbLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "srgb",
            "sRGB",
            "eye=0,1.5,6&fov=22",
            "Image files and screens use codes that are not in proportion to light: half of white's"
                + " light has the code 188, not 128. So textures have to be decoded before they are"
                + " filtered and lit, and the result encoded again.",
            "Step back until the stripes blur, and see which gray square they match. Then switch on"
                + " decoding and encoding, one at a time.",
            Section.of("Left side", DECODE, ENCODE, CODE),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    boolean decodes = board.get(DECODE);
    boolean encodes = board.get(ENCODE);
    String title =
        decodes && encodes
            ? "Both"
            : decodes ? "Decoded only" : encodes ? "Encoded only" : "On the codes";
    drawSide(board, 0, title, tried.get(encoding(decodes)), encoding(encodes));
    drawSide(board, 0.32, "On light", right.get(Encoding.SRGB), Encoding.SRGB);
    drawCurve(board);
  }

  private static void drawSide(
      Board board, double left, String title, Textures textures, Encoding output) {
    Rect area = board.area().part(left, 0, left + 0.32, 1);
    Sheet sheet = Sheet.of(board, area.part(0, 0.1, 1, 0.58), -0.2, -0.1, 4.2, 3.1);
    TextureMap stripes = TextureMap.of(textures.stripes, TextureFilter.NEAREST).placed(11, 1, 0, 0);
    // So many repeats fall into each pixel that it reads the last mipmap level: the mean of all.
    TextureMap shrunk =
        TextureMap.of(textures.stripes, TextureFilter.TRILINEAR).placed(8192, 1, 0, 0);
    TextureMap ramp = TextureMap.of(textures.ramp, TextureFilter.BILINEAR).placed(0.5, 1, 0.25, 0);
    sheet.show(new Paint.Textured(stripes), 0, 1.2, 1.2, 3);
    sheet.show(new Paint.Textured(shrunk), 1.2, 1.2, 2.8, 3);
    sheet.show(new Paint.Textured(stripes), 2.8, 1.2, 4, 3);
    sheet.show(new Paint.Textured(ramp), 0, 0, 4, 1);

    Diorama ball = board.orbit(area.part(0, 0.58, 1, 0.96));
    Vector3d toSun =
        ball.camera().right().mul(-0.8).fma(0.45, ball.camera().back()).add(0, 0.4, 0).normalize();
    ball.setLights(
        new Environment.Lights(toSun, new Vector3d(1), new Vector3d(0.02), new Vector3d(0.02)));
    Paint bands = new Paint.Textured(TextureMap.of(textures.ball, TextureFilter.BILINEAR));
    ball.add(Solids.ball(), new Matrix4d(), Material.plain(bands, 0.25, 40));
    sheet.view().setOutput(output);
    ball.setOutput(output);

    Vector3d mean = midway(textures.stripes);
    int gray = output.encode(mean.x);
    board.diagram().caption(area, title, Ink.TEXT);
    sheet.plot().text(new Vector2d(2, 2.1), "" + gray, Label.USUAL, Ink.TEXT);
    board
        .formula(title + ", halfway")
        .column("gray", Ink.TEXT, Lists.ofRgb(output.encode(mean)))
        .column("yellow", Ink.TEXT, Lists.ofRgb(output.encode(midway(textures.ramp))));
  }

  private static void drawCurve(Board board) {
    Rect area =
        board
            .area()
            .part(0.64, 0.05, 1, 0.9)
            .inset(Axes.LEFT_MARGIN - 10, Axes.MARGIN, 14, Axes.MARGIN);
    Plot graph = board.diagram().graph(area, 0, 0, 255, 1);
    Axes.frame(graph, "Code", "Light");
    List<Vector2dc> curve = new ArrayList<>();
    for (int code = 0; code <= 255; code += 5) {
      curve.add(new Vector2d(code, Srgb.decodeByte(code)));
    }
    graph.line(0, 0, 255, 1, Ink.FAINT.dashed());
    graph.polyline(curve, Ink.BLUE.line(2.5));
    int code = board.get(CODE).intValue();
    Vector2d marked = new Vector2d(code, Srgb.decodeByte(code));
    graph.polyline(
        List.of(new Vector2d(code, 0), marked, new Vector2d(0, marked.y)), Ink.ORANGE.dashed());
    board.magnet(
        graph,
        marked,
        CODE.label(),
        1,
        Ink.ORANGE,
        (now, to) -> now.with(CODE, Scalars.clamp(Decimals.snap(to.x(), 1), 0, 255)));
    board.readout("Light of code " + code, marked.y, Ink.ORANGE);
    board.readout("By gamma 2.2", Math.pow(code / 255.0, 2.2), Ink.FAINT);
  }

  /** What the bilinear filter gives between the two columns of a texture. */
  private static Vector3d midway(Texture texture) {
    TexCoord at = new TexCoord();
    at.uv.set(0.5, 0.5);
    Vector4dc texel = new Sampler(null).texture(texture, TextureFilter.BILINEAR, at);
    return Sampler.rgb(texel, new Vector3d());
  }

  private static Encoding encoding(boolean srgb) {
    return srgb ? Encoding.SRGB : Encoding.LINEAR;
  }
}

package rasterscape.lab.texture;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Sheet;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;

/** A texture's mipmap levels, side by side and in proportion. */
final class Pyramid {
  /** For level 0, 1, 2 and so on. */
  private static final int[] TINTS = {
    0xffffff, 0xff3020, 0xffc000, 0x20c040, 0x00b8ff, 0x4040ff, 0xe030e0
  };

  /** A larger level is shown by a smaller one, which looks the same at this size. */
  private static final int LARGEST_SHOWN = 256;

  private final Texture texture;
  private final List<Paint> pictures = new ArrayList<>();

  Pyramid(Texture texture) {
    this.texture = texture;
    for (int level = 0; level < texture.levelCount(); level++) {
      int shown =
          Math.max(level, texture.levelCount() - 32 + Integer.numberOfLeadingZeros(LARGEST_SHOWN));
      Texture alone =
          new Texture(
              "Level " + shown,
              texture.level(shown),
              texture.encoding(),
              Texture.Wrap.CLAMP,
              false);
      pictures.add(new Paint.Textured(TextureMap.of(alone, TextureFilter.NEAREST)));
    }
  }

  /** A copy in which each level but the first has a color of its own, and so gives itself away. */
  static Texture tinted(Texture source) {
    Texture copy =
        new Texture(
            source.name() + ", tinted", source.level(0), source.encoding(), source.wrap(), true);
    for (int level = 1; level < copy.levelCount(); level++) {
      Image from = source.level(level);
      for (int y = 0; y < from.height(); y++) {
        for (int x = 0; x < from.width(); x++) {
          // Half of each channel of both.
          copy.level(level)
              .setRgb(x, y, (from.rgb(x, y) >> 1 & 0x7f7f7f) + (tint(level) >> 1 & 0x7f7f7f));
        }
      }
    }
    return copy;
  }

  /** The texels of all the smaller levels, as a share of the first's. */
  static double extraStorage(Texture texture) {
    double extra = 0;
    for (int level = 1; level < texture.levelCount(); level++) {
      extra += texture.level(level).rgba().length;
    }
    return extra / texture.level(0).rgba().length;
  }

  void draw(Board board, Rect area, boolean showsTints) {
    double gap = 0.14;
    Sheet sheet = Sheet.of(board, area, -0.15, -0.5, 2 + gap * pictures.size(), 1.1);
    double unit = Math.max(texture.level(0).width(), texture.level(0).height());
    double left = 0;
    for (int level = 0; level < pictures.size(); level++) {
      double right = left + texture.level(level).width() / unit;
      sheet.show(pictures.get(level), left, 0, right, texture.level(level).height() / unit);
      if (showsTints && level > 0) {
        sheet.plot().line(left - 0.04, -0.05, right + 0.04, -0.05, Ink.of(tint(level)).line(4));
      }
      sheet.plot().text(new Vector2d((left + right) / 2, -0.15), "" + level, Label.SMALL, Ink.TEXT);
      left = right + gap;
    }
    sheet.plot().text(new Vector2d(2, 0.85), "Mipmap levels", 13, Ink.TEXT);
  }

  private static int tint(int level) {
    return TINTS[1 + (level - 1) % (TINTS.length - 1)];
  }
}

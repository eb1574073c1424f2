package rasterscape.lab.color;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import rasterscape.color.ColorModel;
import rasterscape.color.RgbSpace;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.MeshBuilder;

/**
 * The cube of an RGB space, as it lies in the coordinates of a model. It fills about -1..1 each
 * way.
 */
record ColorSolid(RgbSpace space, ColorModel model) {
  /** Each face of the cube has so many cells a side. */
  private static final int CELLS = 16;

  private static final double WIRE = 0.008;

  /** Where an encoded color of the space lies. Lightness, or what comes nearest to it, is up. */
  Vector3d place(Vector3dc encoded) {
    Vector4d at =
        model.isOfDevice()
            ? model.fromEncoded(encoded)
            : new Vector4d(model.fromXyz(space.xyzFromEncoded(encoded)), 0);
    return switch (model) {
      case RGB -> new Vector3d(encoded).mul(1.5).sub(0.75, 0.75, 0.75);
      case CMY, CMYK -> new Vector3d(encoded).mul(-1.5).add(0.75, 0.75, 0.75);
      case HSV -> around(at.x, at.y * at.z, at.z);
      case HLS -> around(at.x, at.z * (1 - Math.abs(2 * at.y - 1)), at.y);
      case HSI -> around(at.x, 1.5 * at.y * at.z, at.z);
      case YIQ -> upright(1.7 * at.y, at.x, 1.7 * at.z);
      case XYZ -> upright(1.6 * at.x - 0.8, at.y, 0.8 - 1.6 * at.z);
      case XYY -> upright(2.8 * (at.x - 0.35), at.z, 2.8 * (at.y - 0.38));
      case LAB -> upright(at.y / 120, at.x / 100, at.z / 120);
      case LUV -> upright(at.y / 170, at.x / 100, at.z / 170);
      case LCH_AB -> around(at.z, at.y / 120, at.x / 100);
      case LCH_UV -> around(at.z, at.y / 170, at.x / 100);
    };
  }

  /** Its six faces. Where sRGB cannot show a color, they are striped with gray. */
  Mesh surface() {
    MeshBuilder builder = new MeshBuilder();
    List<Vector3dc> colors = new ArrayList<>();
    for (int face = 0; face < 6; face++) {
      for (int row = 0; row <= CELLS; row++) {
        for (int column = 0; column <= CELLS; column++) {
          Vector3d encoded = onCube(face % 3, face < 3 ? 0 : 1, spread(column), spread(row));
          builder.vertex(place(encoded), new Vector3d(0, 1, 0));
          Vector3d linear = RgbSpace.SRGB.linearFromXyz(space.xyzFromEncoded(encoded));
          double gray = RgbSpace.inGamut(linear) || row % 2 == 0 ? 0 : 0.6;
          colors.add(RgbSpace.SRGB.desaturated(linear).lerp(new Vector3d(0.4), gray));
        }
      }
      builder.grid(CELLS, CELLS);
    }
    Mesh mesh = builder.build();
    for (int i = 0; i < colors.size(); i++) {
      mesh.vertices().setColor(i, colors.get(i));
    }
    return mesh;
  }

  /** Its twelve edges, as wires. */
  Mesh cage() {
    MeshBuilder builder = new MeshBuilder();
    for (int edge = 0; edge < 12; edge++) {
      for (int piece = 0; piece < CELLS; piece++) {
        Vector3d from = place(onCube(edge % 3, spread(piece), edge % 2, edge < 6 ? 0 : 1));
        Vector3d to = place(onCube(edge % 3, spread(piece + 1), edge % 2, edge < 6 ? 0 : 1));
        // Three crossed ribbons look like a wire from any side. Askew, none z-fights with a face.
        for (int axis = 0; axis < 3; axis++) {
          Vector3d aside = new Vector3d(0.3 * WIRE).setComponent(axis, WIRE);
          for (int corner = 0; corner < 4; corner++) {
            builder.vertex(
                new Vector3d(corner < 2 ? from : to).fma(corner % 2 * 2 - 1, aside),
                new Vector3d(0, 1, 0));
          }
          builder.grid(1, 1);
        }
      }
    }
    return builder.build();
  }

  /** Finer near black, where the solids bend most. */
  private static double spread(int step) {
    return Math.pow((double) step / CELLS, 1.3);
  }

  private static Vector3d onCube(int axis, double along, double next, double last) {
    return new Vector3d()
        .setComponent(axis, along)
        .setComponent((axis + 1) % 3, next)
        .setComponent((axis + 2) % 3, last);
  }

  private static Vector3d around(double hue, double radius, double height) {
    return upright(
        radius * Math.cos(Math.toRadians(hue)), height, radius * Math.sin(Math.toRadians(hue)));
  }

  private static Vector3d upright(double right, double height, double away) {
    return new Vector3d(right, 1.7 * height - 0.85, -away);
  }
}

package rasterscape.format;

import rasterscape.base.Task;

/** A quick first pass over an OBJ file, which refuses one past the limits and sizes the arrays. */
final class ObjCensus {
  /** The kinds of statement that come by the million. The first three number a corner's indices. */
  static final int POSITION = 0;

  static final int UV = 1;
  static final int NORMAL = 2;
  static final int FACE = 3;
  static final int OTHER = 4;

  /** How many statements there are of each kind. */
  final int[] counts = new int[OTHER + 1];

  int triangles;

  private ObjCensus() {}

  static Task<ObjCensus> take(InputFile file) {
    ObjCensus census = new ObjCensus();
    Statements in = new Statements(file);
    return in.readAll(() -> census.count(in), () -> census.checked(file));
  }

  /** Reads the keyword of a statement, unless it is of the kind {@link #OTHER}. */
  static int kindOf(Statements in) {
    int kind = OTHER;
    if (in.take('v') || in.take('V')) {
      kind = in.take('t') || in.take('T') ? UV : in.take('n') || in.take('N') ? NORMAL : POSITION;
    } else if (in.take('f') || in.take('F')) {
      kind = FACE;
    }
    return in.endsWord() ? kind : OTHER;
  }

  private void count(Statements in) {
    int kind = kindOf(in);
    counts[kind]++;
    if (kind == FACE) {
      int corners = in.skipWords();
      if (corners < 3) {
        throw in.refusal("a face needs 3 corners, and this one has " + corners + ".");
      }
      triangles += corners - 2;
      in.checkLimit(corners, Obj.MAX_CORNERS, "corners in a face");
      in.checkLimit(triangles, Obj.MAX_TRIANGLES, "triangles");
    } else if (kind != OTHER) {
      in.checkLimit(counts[kind], Obj.MAX_VERTICES, "vertices");
    }
  }

  private ObjCensus checked(InputFile file) {
    if (triangles > 0) {
      return this;
    }
    throw counts[POSITION] == 0
        ? WrongFiles.notWavefront(file, "OBJ")
        : file.refusal("has no faces. It may be cut short, or have only points, lines or curves.");
  }
}

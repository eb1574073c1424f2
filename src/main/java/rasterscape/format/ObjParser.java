package rasterscape.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;
import rasterscape.color.Rgb;
import rasterscape.geometry.Vertices;

/** The second pass over an OBJ file, which reads its statements into {@link Polygons}. */
final class ObjParser {
  /** What the indices of a corner count, in the order of their kinds. */
  private static final List<String> INDEXED = List.of("vertex", "texture coordinate", "normal");

  /** Statements that say nothing about the look of a face. */
  private static final List<String> IDLE = List.of("o", "g", "mg", "vp");

  private final InputFile file;
  private final ObjCensus census;
  private final Statements in;
  private final Polygons polygons;
  private final Vector3d vector = new Vector3d();
  private final List<String> libraries = new ArrayList<>();

  /** By cause, so that each is told once. */
  private final Map<String, String> notices = new LinkedHashMap<>();

  /** How many statements of each kind have been read, and how many faces had all their indices. */
  private final int[] counts = new int[ObjCensus.OTHER + 1];

  private final int[] completeFaces = new int[3];
  private int coloredVertices;
  private int smoothingGroup = Polygons.NO_GROUP;
  private String material = "";

  /** The material's entry in {@link Polygons#materials}, from its first face on. */
  private int @Nullable [] materialFaces;

  ObjParser(InputFile file, ObjCensus census) {
    this.file = file;
    this.census = census;
    in = new Statements(file);
    polygons = new Polygons(census);
  }

  Task<Polygons> parse() {
    return in.readAll(this::readStatement, () -> polygons);
  }

  /** The file as a whole, given the parts that were made of its polygons. */
  ObjFile result(List<ObjFile.Part> parts) {
    ObjFile.Counts totals =
        new ObjFile.Counts(
            census.triangles,
            polygons.faceCount(),
            completeFaces[ObjCensus.NORMAL],
            completeFaces[ObjCensus.UV],
            coloredVertices);
    List<String> told = new ArrayList<>();
    notices.forEach((cause, notice) -> told.add(notice));
    return new ObjFile(parts, polygons.bounds, libraries, told, totals);
  }

  private void readStatement() {
    int kind = ObjCensus.kindOf(in);
    int number = ++counts[kind];
    switch (kind) {
      case ObjCensus.POSITION -> readPosition(number);
      case ObjCensus.UV -> {
        polygons.uvs[2 * number] = (float) in.number();
        polygons.uvs[2 * number + 1] = in.hasWord() ? (float) in.number() : 0;
      }
      case ObjCensus.NORMAL -> {
        // Exporters write NaN for the normal of a face without area. It counts as missing.
        vector.set(in.numberOrNaN(), in.numberOrNaN(), in.numberOrNaN());
        Vertices.store(Polygons.unitOrZero(vector), polygons.normals, 3 * number);
      }
      case ObjCensus.FACE -> readFace(number - 1);
      default -> readOther(in.word());
    }
  }

  /** After x, y and z may come a weight, which is for curves only, or a color. */
  private void readPosition(int number) {
    for (int axis = 0; axis < 3; axis++) {
      polygons.positions[3 * number + axis] = in.number();
    }
    int extras = 0;
    for (; extras < 3 && in.hasWord(); extras++) {
      vector.setComponent(extras, in.number());
    }
    if (extras == 3) {
      if (coloredVertices++ == 0) {
        polygons.colors = new float[polygons.positions.length / 3 * 4];
      }
      Vertices.store(vector, polygons.colors, 4 * number);
      polygons.colors[4 * number + 3] = 1;
      if (Rgb.most(vector) >= 2) {
        polygons.white = 255;
      }
    }
  }

  private void readFace(int face) {
    int corner = polygons.starts[face];
    int kindsMissing = 0;
    for (; in.hasWord(); corner++) {
      for (int kind = 0; kind < 3; kind++) {
        int index = kind == ObjCensus.POSITION || in.take('/') ? readIndex(kind) : 0;
        polygons.corners[3 * corner + kind] = index;
        kindsMissing |= index == 0 ? 1 << kind : 0;
      }
      if (!in.endsWord() || polygons.index(corner, ObjCensus.POSITION) == 0) {
        throw in.wordRefusal("is not a corner like 7, 7/2, 7//5 or 7/2/5, counted from 1.");
      }
    }
    for (int kind = 0; kind < 3; kind++) {
      completeFaces[kind] += (kindsMissing & 1 << kind) == 0 ? 1 : 0;
    }
    polygons.starts[face + 1] = corner;
    polygons.smoothingGroups[face] = smoothingGroup;
    addToMaterial(face);
  }

  /** A negative index counts back from here. A positive one may also point ahead. */
  private int readIndex(int kind) {
    boolean isRelative = in.take('-');
    double written = in.digits();
    int available = isRelative ? counts[kind] : census.counts[kind];
    if (written <= available) {
      return (int) (isRelative && written > 0 ? available + 1 - written : written);
    }
    if (kind != ObjCensus.POSITION && census.counts[kind] == 0) {
      notice("faces name a " + INDEXED.get(kind) + ", but the file has none.", "");
      return 0;
    }
    String where = isRelative ? " before this line." : " in the file.";
    throw in.wordRefusal("names a " + INDEXED.get(kind) + " beyond the " + available + where);
  }

  private void addToMaterial(int face) {
    int[] ends = materialFaces == null ? polygons.materials.get(material) : materialFaces;
    if (ends == null) {
      ends = new int[] {face, face};
      polygons.materials.put(material, ends);
      in.checkLimit(polygons.materials.size(), Obj.MAX_MATERIALS, "materials");
    } else {
      polygons.nextFaces[ends[1]] = face;
      ends[1] = face;
    }
    materialFaces = ends;
  }

  private void readOther(String keyword) {
    if (keyword.equals("usemtl")) {
      material = in.name();
      materialFaces = null;
    } else if (keyword.equals("mtllib")) {
      readLibraries(in.name().replace('"', ' ') + " ");
    } else if (keyword.equals("s")) {
      double group = in.numberOrNaN();
      smoothingGroup = group > 0 ? (int) (group % 1e9) : in.word().equals("on") ? 1 : 0;
    } else if (keyword.equals("p") || keyword.equals("l")) {
      notice("points and lines are not drawn.", "");
    } else if (!IDLE.contains(keyword)) {
      notice("statements like this are left out: ", BadInputException.quote(keyword) + ".");
    }
  }

  /** Blanks are both between names and in them, so a name goes on to its ending. */
  private void readLibraries(String names) {
    String lowerCase = Text.lowerCase(names);
    for (int start = 0; start < names.length(); ) {
      int ending = lowerCase.indexOf(".mtl ", start);
      int end = ending < 0 ? names.length() : ending + ".mtl".length();
      String path = Mtl.path(names.substring(start, end));
      if (!path.isEmpty() && !(ending < 0 && path.startsWith("#")) && !libraries.contains(path)) {
        libraries.add(path);
        in.checkLimit(libraries.size(), Obj.MAX_LIBRARIES, "material libraries");
      }
      start = end;
    }
  }

  private void notice(String cause, String example) {
    if (!notices.containsKey(cause)) {
      notices.put(cause, file.refusalAt("line " + in.line(), cause + example).reason());
    }
  }
}

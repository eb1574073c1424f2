package rasterscape.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.format.Obj;
import rasterscape.format.ObjFile;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Vertices;

/** What {@code info} prints for an OBJ file. */
final class MeshFacts {
  /** The area is that of the triangles as they are drawn, whose corners are floats. */
  private static final int AREA_DIGITS = 9;

  private MeshFacts() {}

  static Map<String, Object> of(Path file, byte[] bytes) {
    ObjFile obj = Obj.read(String.valueOf(file.getFileName()), bytes).finish();
    double area = obj.parts().stream().mapToDouble(part -> area(part.mesh())).sum();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put(
        "triangles", obj.parts().stream().mapToInt(part -> part.mesh().triangles().count()).sum());
    facts.put("faces", obj.counts().faces());
    facts.put("min", Lists.of(obj.bounds().min));
    facts.put("max", Lists.of(obj.bounds().max));
    facts.put("area", Decimals.parse(Decimals.significant(area, AREA_DIGITS)));
    facts.put("faces_with_normals", obj.counts().facesWithNormals());
    facts.put("faces_with_uv", obj.counts().facesWithUvs());
    facts.put("coloured_vertices", obj.counts().coloredVertices());
    facts.put("mtl", presence(file, obj.libraries()));
    if (!obj.notices().isEmpty()) {
      facts.put("notices", String.join(" ", obj.notices()));
    }
    return facts;
  }

  private static double area(Mesh mesh) {
    float[] data = mesh.vertices().data();
    int[] indices = mesh.triangles().indices();
    Vector3d a = new Vector3d();
    Vector3d b = new Vector3d();
    Vector3d c = new Vector3d();
    double area = 0;
    for (int at = 0; at < indices.length; at += 3) {
      Vertices.load(data, Vertices.STRIDE * indices[at], a);
      Vertices.load(data, Vertices.STRIDE * indices[at + 1], b);
      Vertices.load(data, Vertices.STRIDE * indices[at + 2], c);
      area += b.sub(a).cross(c.sub(a)).length() / 2;
    }
    return area;
  }

  /** Whether the libraries are there: where the file says, or else beside it. */
  private static String presence(Path file, List<String> libraries) {
    File folder = file.toAbsolutePath().resolveSibling("").toFile();
    long found =
        libraries.stream()
            .map(path -> new File(folder, path))
            .filter(named -> named.isFile() || new File(folder, named.getName()).isFile())
            .count();
    if (found == 0) {
      return libraries.isEmpty() ? "none" : "missing";
    }
    return found == libraries.size() ? "present" : "partly";
  }
}

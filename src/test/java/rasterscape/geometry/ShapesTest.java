package rasterscape.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector3d;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShapesTest {
  @Test
  void solidsEncloseTheirVolumes() {
    assertThat(volume(Shapes.cube())).isCloseTo(8, within(1e-6));
    assertThat(volume(Shapes.sphere(200))).isCloseTo(4 * Math.PI / 3, within(0.005));
  }

  /** A regular polygon of n corners on the unit circle has the area n/2 · sin(2π/n). */
  @Property(tries = 20)
  void roundSolidsAreThoseOverRegularPolygons(@ForAll @IntRange(min = 3, max = 40) int slices) {
    double base = slices / 2.0 * Math.sin(2 * Math.PI / slices);

    assertThat(volume(Shapes.cylinder(slices))).isCloseTo(2 * base, within(1e-5));
    assertThat(volume(Shapes.cone(slices))).isCloseTo(2 * base / 3, within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void normalsAreUnitVectorsOnTheFrontOfTheirFaces(Mesh mesh) {
    for (int i = 0; i < 3 * mesh.triangles().count(); i++) {
      int first = i - i % 3;
      Vector3d face =
          MeshBuilder.faceNormal(
              read(mesh, first, 0), read(mesh, first + 1, 0), read(mesh, first + 2, 0));
      Vector3d normal = read(mesh, i, Vertices.NORMAL);
      assertThat(normal.length()).isCloseTo(1, within(1e-6));
      assertThat(normal.dot(face)).isGreaterThan(0.97);
    }
  }

  /** Pappus: a tube has its cross-section times its length, and its girth times that for area. */
  @Test
  void tubesAndTheSquareHaveTheirSizes() {
    Mesh torus = Shapes.torus(128);
    assertThat(volume(torus))
        .isCloseTo(2 * Math.PI * 0.7 * Math.PI * 0.3 * 0.3, withinPercentage(0.3));
    assertThat(area(torus)).isCloseTo(2 * Math.PI * 0.7 * 2 * Math.PI * 0.3, withinPercentage(0.2));
    assertThat(area(Shapes.square(3))).isCloseTo(4, within(1e-6));

    double length = 0;
    for (int i = 0; i < 1000; i++) {
      double thrice = 3 * 2 * Math.PI * i / 1000;
      double speed =
          Vector3d.length(
              0.75 * Math.sin(thrice),
              2 * (0.54 + 0.25 * Math.cos(thrice)),
              0.84 * Math.cos(thrice));
      length += speed * 2 * Math.PI / 1000;
    }
    assertThat(volume(Shapes.knot(40)))
        .isCloseTo(length * Math.PI * 0.21 * 0.21, withinPercentage(0.6));
  }

  @ParameterizedTest
  @MethodSource("solids")
  void everyEdgeIsWalkedOnceEachWay(Mesh mesh) {
    List<List<Vector3d>> edges = new ArrayList<>();
    for (int i = 0; i < 3 * mesh.triangles().count(); i++) {
      // Adding 0 turns -0 into 0.
      edges.add(List.of(read(mesh, i, 0).add(0, 0, 0), read(mesh, next(i), 0).add(0, 0, 0)));
    }
    Set<List<Vector3d>> distinct = new HashSet<>(edges);

    assertThat(distinct).hasSameSizeAs(edges);
    assertThat(edges).allMatch(edge -> distinct.contains(List.of(edge.get(1), edge.get(0))));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void uvsAreInRangeAndUnmirroredAndTangentsFollowU(Mesh mesh) {
    for (int i = 0; i < 3 * mesh.triangles().count(); i++) {
      Vector3d uv = detail(mesh, i, Vertices.UV);
      Vector3d first = detail(mesh, next(i), Vertices.UV).sub(uv);
      Vector3d second = detail(mesh, next(next(i)), Vertices.UV).sub(uv);
      Vector3d alongFirst = read(mesh, next(i), 0).sub(read(mesh, i, 0));
      Vector3d alongSecond = read(mesh, next(next(i)), 0).sub(read(mesh, i, 0));
      Vector3d growingU = alongFirst.mul(second.y).fma(-first.y, alongSecond).normalize();
      Vector3d tangent = detail(mesh, i, Vertices.TANGENT);

      assertThat(List.of(uv.x, uv.y)).allMatch(value -> value >= 0 && value <= 1);
      assertThat(first.x * second.y - first.y * second.x).isPositive();
      assertThat(tangent.length()).isCloseTo(1, within(1e-6));
      assertThat(tangent.dot(read(mesh, i, Vertices.NORMAL))).isCloseTo(0, within(1e-6));
      assertThat(tangent.dot(growingU)).isGreaterThan(0.9);
    }
  }

  static List<Named<Mesh>> solids() {
    return List.of(
        Named.of("cube", Shapes.cube()),
        Named.of("sphere", Shapes.sphere(24)),
        Named.of("cylinder", Shapes.cylinder(24)),
        Named.of("cone", Shapes.cone(24)),
        Named.of("torus", Shapes.torus(32)),
        Named.of("knot", Shapes.knot(24)));
  }

  static Stream<Named<Mesh>> shapes() {
    return Stream.concat(solids().stream(), Stream.of(Named.of("square", Shapes.square(2))));
  }

  private static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  private static double area(Mesh mesh) {
    double area = 0;
    for (int i = 0; i < 3 * mesh.triangles().count(); i += 3) {
      Vector3d a = read(mesh, i, 0);
      area += read(mesh, i + 1, 0).sub(a).cross(read(mesh, i + 2, 0).sub(a)).length() / 2;
    }
    return area;
  }

  private static Vector3d detail(Mesh mesh, int corner, int offset) {
    int at = mesh.triangles().indices()[corner] * Vertices.DETAIL_STRIDE + offset;
    return Vertices.load(mesh.vertices().details(), at, new Vector3d());
  }

  /** The divergence theorem, which needs a closed surface that faces outward. */
  private static double volume(Mesh mesh) {
    double volume = 0;
    for (int i = 0; i < 3 * mesh.triangles().count(); i += 3) {
      Vector3d away = new Vector3d(3, 5, 7);
      volume +=
          read(mesh, i, 0)
                  .add(away)
                  .dot(read(mesh, i + 1, 0).add(away).cross(read(mesh, i + 2, 0).add(away)))
              / 6;
    }
    return volume;
  }

  private static Vector3d read(Mesh mesh, int corner, int offset) {
    int vertex = mesh.triangles().indices()[corner];
    return Vertices.load(mesh.vertices().data(), vertex * Vertices.STRIDE + offset, new Vector3d());
  }
}

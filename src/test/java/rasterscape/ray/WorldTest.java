package rasterscape.ray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import rasterscape.base.Task;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Points;
import rasterscape.geometry.Shapes;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;
import rasterscape.scene.Motion;
import rasterscape.scene.Paint;

/** The hierarchies must find just what a test of every triangle of every body finds. */
class WorldTest {
  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final Material MATTE = Material.plain(new Paint.Solid(new Vector3d(1)), 0, 1);
  private static final Mesh CUBE = Shapes.cube();
  private static final Vector3dc DOWN = new Vector3d(0, 0, -1);

  @Property(tries = 30, seed = "1")
  void findsTheNearestOfAllTriangles(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = Math.pow(10, random.nextInt(8) - 3);
    List<Draw> draws = new ArrayList<>();
    for (int i = random.nextInt(1, 40); i > 0; i--) {
      draws.add(draw(soup(random, random.nextInt(60)), placement(random, scale)));
    }
    World world = world(draws);
    for (int ray = 0; ray < 40; ray++) {
      Vector3d origin = point(random).mul(4 * scale);
      Vector3d direction = point(random).mul(scale).sub(origin).normalize();
      Hit expected = everyTriangle(draws, origin, direction);
      Hit hit = new Hit().within(FAR);
      assertThat(world.closest(origin, direction, 0, hit)).isEqualTo(expected.t < FAR);
      if (expected.t < FAR) {
        assertThat(hit.t).isCloseTo(expected.t, within(1e-9 * scale));
        assertThat(List.of(hit.draw, hit.triangle))
            .containsExactly(expected.draw, expected.triangle);
        assertThat(world.blocks(origin, direction, 0, hit.within(1.001 * expected.t))).isTrue();
      }
      assertThat(world.blocks(origin, direction, 0, hit.within(0.999 * expected.t))).isFalse();
    }
  }

  @Property(tries = 15, seed = "2")
  void boxesLoseNoAnalyticOrMovingBody(@ForAll long seed) {
    Random random = new Random(seed);
    List<Draw> draws = new ArrayList<>();
    for (int i = 0; i < 28; i++) {
      Analytic.Kind kind = Analytic.Kind.values()[i % 7];
      Analytic surface =
          kind == Analytic.Kind.POLYGON
              ? new Analytic(kind, Points.flat(-3, -2, 3, -2, 0, 4))
              : Analytic.of(kind);
      Motion motion = i % 5 == 4 ? new Motion(point(random).mul(5), 1) : null;
      draws.add(draw(CUBE, placement(random, 1)).with(surface, motion));
    }
    World world = world(draws);
    for (int ray = 0; ray < 100; ray++) {
      Vector3d origin = point(random).mul(3);
      Vector3d direction = point(random);
      Hit expected = new Hit().within(FAR);
      for (int i = 0; i < draws.size(); i++) {
        world.body(i).intersect(origin, direction, 0.4, false, expected);
      }
      Hit hit = new Hit().within(FAR);
      world.closest(origin, direction, 0.4, hit);
      assertThat(hit.t).isEqualTo(expected.t);
      assertThat(hit.draw).isEqualTo(expected.draw);
    }
  }

  @Property(tries = 12, seed = "3")
  void noRayLeavesAClosedMeshByAVertexOrAnEdge(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh ball = Shapes.sphere(16);
    Matrix4d placement =
        random.nextBoolean()
            ? new Matrix4d()
            : placement(random, Math.pow(10, random.nextInt(8) - 3));
    World world = world(List.of(draw(ball, placement)));
    Vector3d inside = point(random).mul(0.4 * random.nextInt(2)).mulPosition(placement);
    int leaks = 0;
    for (int i = 0; i < ball.triangles().indices().length; i++) {
      for (double share : new double[] {0, 0.5, random.nextDouble()}) {
        Vector3d onEdge = corner(ball, i).lerp(corner(ball, i - i % 3 + (i + 1) % 3), share);
        Vector3d direction = onEdge.mulPosition(placement).sub(inside);
        leaks += world.closest(inside, direction, 0, new Hit().within(FAR)) ? 0 : 1;
      }
    }
    assertThat(leaks).isZero();
  }

  @Test
  void raysWithinTheSidesOfBoxesStillHit() {
    World world = world(List.of(draw(Shapes.square(16), new Matrix4d())));
    for (int i = 0; i < 17 * 17; i++) {
      Vector3d origin = new Vector3d(i % 17 - 8, Math.floorDiv(i, 17) - 8, 16).div(8);
      assertThat(distance(world, origin, DOWN)).isEqualTo(2);
      assertThat(distance(world, origin, new Vector3d(-0.0, -0.0, -1))).isEqualTo(2);
    }
  }

  @Test
  void degenerateTrianglesHideNothing() {
    List<Vector3dc> corners = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      // Points, needles, copies of one triangle, and sizes that would make the deepest tree.
      double far = Math.pow(1.7, i);
      corners.addAll(List.of(new Vector3d(1), new Vector3d(1), new Vector3d(1)));
      corners.addAll(List.of(new Vector3d(-i, 0, 1), new Vector3d(0, 0, 1), new Vector3d(i, 0, 1)));
      corners.addAll(
          List.of(new Vector3d(-1, -1, 0), new Vector3d(1, -1, 0), new Vector3d(0, 1, 0)));
      corners.addAll(
          List.of(new Vector3d(far, 0, 0), new Vector3d(far, 1, 0), new Vector3d(far, 0, 1)));
    }
    corners.addAll(List.of(new Vector3d(Double.NaN), new Vector3d(Double.NaN), new Vector3d(2)));
    World world = world(List.of(draw(mesh(corners), new Matrix4d())));
    assertThat(distance(world, new Vector3d(0, 0, 3), DOWN)).isEqualTo(3);
    assertThat(distance(world, new Vector3d(0, 0.25, 0.25), new Vector3d(1, 0, 0))).isEqualTo(1);
    assertThat(distance(world, new Vector3d(), new Vector3d())).isEqualTo(FAR);
  }

  @Test
  void whatIsEmptyOrSingularIsNeverHit() {
    Matrix4d flattened = new Matrix4d().scale(1, 1, 0).rotateXYZ(0.3, 0.5, 0.7);
    World world =
        world(
            List.of(
                draw(mesh(List.of()), new Matrix4d()),
                draw(CUBE, new Matrix4d().rotateX(0.2).mul(flattened)),
                draw(CUBE, new Matrix4d().scale(0)).with(Analytic.of(Analytic.Kind.PLANE), null),
                draw(CUBE, new Matrix4d().translation(0, 0, -5))));
    Hit hit = new Hit().within(FAR);
    assertThat(world.closest(new Vector3d(0, 0, 3), DOWN, 0, hit)).isTrue();
    assertThat(hit.t).isEqualTo(7);
    assertThat(hit.draw).isEqualTo(3);
    assertThat(distance(world(List.of()), new Vector3d(), new Vector3d(Double.NaN))).isEqualTo(FAR);
  }

  @Test
  void aRayVisitsFewTrianglesEvenBesideAHugeOne() {
    List<Vector3dc> corners = new ArrayList<>();
    Mesh square = Shapes.square(50);
    for (int i = 0; i < square.triangles().indices().length; i++) {
      corners.add(corner(square, i));
    }
    corners.addAll(List.of(new Vector3d(-1e4), new Vector3d(1e4, 0, 0), new Vector3d(0, 1e4, 1e4)));
    Hierarchy tree = MeshTree.of(mesh(corners)).finish().hierarchy;
    Walk walk = new Walk();
    walk.start(tree, new Vector3d(0.31, 0.47, 1), DOWN);
    int visited = 0;
    while (walk.next(tree, new Hit().within(FAR)) >= 0) {
      visited++;
    }
    // Of 5,001, it has to try the huge one and the two of its cell.
    assertThat(visited).isBetween(3, 20);
  }

  @Test
  void oneLargeMeshIsBuiltInManySteps() {
    Task<World> task = World.of(List.of(draw(Shapes.square(100), new Matrix4d())), new MeshTrees());
    int steps = 0;
    for (double before = 0; !task.isDone(); steps++) {
      task.step();
      assertThat(task.progress()).isBetween(before, before + 0.1);
      before = task.progress();
    }
    assertThat(steps).isGreaterThan(30);
  }

  @Test
  void treesAreKeptWhileTheyAreUsedAndTheirVerticesStay() {
    Mesh mesh = Shapes.square(4);
    List<Draw> draws = List.of(draw(mesh, new Matrix4d()));
    MeshTrees trees = new MeshTrees();
    World.of(draws, trees).finish();
    MeshTree first = trees.of(mesh).finish();
    World.of(draws, trees).finish();
    assertThat(trees.of(mesh).finish()).isSameAs(first);

    World.of(List.of(draw(CUBE, new Matrix4d())), trees).finish();
    World.of(draws, trees).finish();
    assertThat(trees.of(mesh).finish()).isNotSameAs(first);

    for (int i = 0; i < mesh.vertices().count(); i++) {
      mesh.vertices().data()[i * Vertices.STRIDE] += 10;
    }
    mesh.vertices().finish();
    assertThat(distance(World.of(draws, trees).finish(), new Vector3d(10, 0, 2), DOWN))
        .isEqualTo(2);
  }

  /** By JOML's Möller-Trumbore test, in world space. */
  private static Hit everyTriangle(List<Draw> draws, Vector3dc origin, Vector3dc direction) {
    Hit nearest = new Hit().within(FAR);
    for (int i = 0; i < draws.size(); i++) {
      Mesh mesh = draws.get(i).mesh();
      Matrix4dc placement = draws.get(i).worldFromObject();
      for (int triangle = 0; triangle < mesh.triangles().count(); triangle++) {
        Vector3d a = corner(mesh, 3 * triangle).mulPosition(placement);
        Vector3d b = corner(mesh, 3 * triangle + 1).mulPosition(placement);
        Vector3d c = corner(mesh, 3 * triangle + 2).mulPosition(placement);
        double t = Intersectiond.intersectRayTriangle(origin, direction, a, b, c, 1e-300);
        if (t > 0 && t < nearest.t) {
          nearest.t = t;
          nearest.draw = i;
          nearest.triangle = triangle;
        }
      }
    }
    return nearest;
  }

  private static double distance(World world, Vector3dc origin, Vector3dc direction) {
    Hit hit = new Hit().within(FAR);
    world.closest(origin, direction, 0, hit);
    return hit.t;
  }

  private static World world(List<Draw> draws) {
    return World.of(draws, new MeshTrees()).finish();
  }

  private static Draw draw(Mesh mesh, Matrix4dc placement) {
    return new Draw(mesh, placement, MATTE, 0, null);
  }

  private static Vector3d corner(Mesh mesh, int index) {
    int at = mesh.triangles().indices()[index] * Vertices.STRIDE;
    return Vertices.load(mesh.vertices().data(), at, new Vector3d());
  }

  private static Mesh soup(Random random, int triangles) {
    List<Vector3dc> corners = new ArrayList<>();
    for (int i = 0; i < triangles; i++) {
      Vector3d center = point(random);
      for (int k = 0; k < 3; k++) {
        corners.add(point(random).mul(0.5).add(center));
      }
    }
    return mesh(corners);
  }

  private static Mesh mesh(List<Vector3dc> corners) {
    Vertices vertices = new Vertices(corners.size());
    int[] indices = new int[corners.size()];
    for (int i = 0; i < indices.length; i++) {
      vertices.set(i, corners.get(i), DOWN);
      indices[i] = i;
    }
    return new Mesh(vertices.finish(), new Triangles(indices));
  }

  /** Moved, turned, stretched, sheared and perhaps mirrored. */
  private static Matrix4d placement(Random random, double scale) {
    return new Matrix4d()
        .scale(scale)
        .translate(point(random).mul(2))
        .rotate(random.nextDouble(7), point(random).normalize())
        .scale(random.nextDouble(0.2, 1), random.nextDouble(0.2, 1), random.nextBoolean() ? 1 : -1)
        .rotate(random.nextDouble(7), point(random).normalize());
  }

  private static Vector3d point(Random random) {
    return new Vector3d(
        random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }
}

package rasterscape.ray;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.Vertices;
import rasterscape.scene.Draw;
import rasterscape.shading.Fragment;
import rasterscape.shading.FragmentShader;
import rasterscape.shading.Lighting;
import rasterscape.shading.ShadedVertex;

/**
 * What a surface is like where a ray hits it. The hit is dressed as a rasterizer's fragment, so the
 * same shader gives its color and its normal.
 */
final class SurfacePoint {
  /**
   * A new ray starts off the surface by this share of the largest number that went into the hit.
   */
  private static final double ROUNDING = 1e-9;

  final Vector3d position;
  final Vector3d albedo = new Vector3d();

  /** The unit normal for shading, on the side that the ray comes from. */
  final Vector3d normal = new Vector3d();

  /** Whether the ray meets the front of the surface, and so enters a solid. */
  final boolean entering;

  /** The unit normal of the triangle or the equation, on the side that the ray comes from. */
  private final Vector3d facing = new Vector3d();

  /** From a flat triangle to the curved surface that its normals describe. */
  private final Vector3d bulge = new Vector3d();

  private final double margin;

  SurfacePoint(Body body, Probe ray, Hit hit, FragmentShader shader, Fragment fragment) {
    Draw draw = body.draw;
    Matrix4dc objectFromWorld = body.objectFromWorld(ray.time());
    Matrix3d normalMatrix = new Matrix3d(objectFromWorld).transpose();
    position = ray.at(hit.t);
    margin = ROUNDING * (position.length() + hit.t + body.size);
    Vector3d local = new Vector3d(position).mulPosition(objectFromWorld);
    Analytic analytic = draw.analytic();
    if (analytic == null) {
      loadTriangle(draw, hit, fragment);
      facing.set(
          MeshBuilder.faceNormal(fragment.a.position, fragment.b.position, fragment.c.position));
      findBulge(fragment, local).mulDirection(draw.worldFromObject());
    } else {
      analytic.normalAt(local, facing);
      fragment.weights.set(1, 0, 0);
      fragment.a.position.set(local);
    }
    for (ShadedVertex vertex : List.of(fragment.a, fragment.b, fragment.c)) {
      if (analytic != null) {
        vertex.normal.set(facing);
        analytic.tangentAt(local, vertex.tangent);
        vertex.handedness = 1;
      }
      Lighting.unit(vertex.normal.mul(normalMatrix));
      vertex.tangent.mulDirection(draw.worldFromObject());
    }
    facing.mul(normalMatrix).normalize();
    if (shader.needsDerivatives(draw.material())) {
      findFootprint(analytic, ray, hit.t, objectFromWorld, local, fragment);
    }
    shader.describe(draw, fragment, albedo, normal);

    entering = facing.dot(ray.direction()) < 0;
    facing.mul(entering ? 1 : -1);
    normal.mul(normal.dot(facing) < 0 ? -1 : 1);
    bulge.mul(bulge.dot(facing) > 0 ? 1 : 0);
  }

  /**
   * A start for a ray in this direction, from which rounding cannot bring it back to the surface.
   */
  Vector3d startToward(Vector3dc direction) {
    return new Vector3d(position).fma(direction.dot(facing) < 0 ? -margin : margin, facing);
  }

  /**
   * A start for a shadow ray. From the flat triangle itself, a smooth mesh would shadow itself in
   * steps (Hanika, Hacking the Shadow Terminator, 2021).
   */
  Vector3d startOfShadowRay() {
    return startToward(facing).add(bulge);
  }

  /** Mirrors a direction that a shading normal has led into the surface, in place. */
  Vector3d foldedOutward(Vector3d direction) {
    return direction.dot(facing) < 0 ? direction.reflect(facing) : direction;
  }

  /**
   * The normal that mirrors and refracts a ray: the shading normal, unless that leads it astray.
   */
  Vector3dc opticalNormal(Vector3dc direction) {
    boolean sound =
        direction.dot(normal) < 0 && new Vector3d(direction).reflect(normal).dot(facing) > 0;
    return sound ? normal : facing;
  }

  private static void loadTriangle(Draw draw, Hit hit, Fragment fragment) {
    Vertices vertices = draw.mesh().vertices();
    int[] indices = draw.mesh().triangles().indices();
    fragment.a.load(vertices, indices[3 * hit.triangle]);
    fragment.b.load(vertices, indices[3 * hit.triangle + 1]);
    fragment.c.load(vertices, indices[3 * hit.triangle + 2]);
    fragment.triangle = draw.firstTriangle() + hit.triangle;
    fragment.weights.set(hit.weights);
  }

  /** The mean of the ways up to each vertex's tangent plane, in object space. */
  private Vector3d findBulge(Fragment fragment, Vector3dc local) {
    List<ShadedVertex> corners = List.of(fragment.a, fragment.b, fragment.c);
    for (int k = 0; k < 3; k++) {
      ShadedVertex corner = corners.get(k);
      double below = corner.position.dot(corner.normal) - local.dot(corner.normal);
      bulge.fma(fragment.weights.get(k) * Math.max(below, 0), corner.normal);
    }
    return bulge;
  }

  /** Tells the fragment how its weights change toward the rays of the two neighboring pixels. */
  private void findFootprint(
      @Nullable Analytic analytic,
      Probe ray,
      double t,
      Matrix4dc objectFromWorld,
      Vector3dc local,
      Fragment fragment) {
    Vector3d right = Optics.across(ray.direction());
    Vector3d down = new Vector3d(ray.direction()).cross(right);
    for (Vector3d step : List.of(right, down)) {
      // Along the ray, onto the tangent plane.
      step.fma(-step.dot(facing) / ray.direction().dot(facing), ray.direction());
      step.mul(ray.width() + ray.spread() * t).mulDirection(objectFromWorld);
    }
    if (analytic == null) {
      weightsOfStep(fragment, right, fragment.weightsPerX);
      weightsOfStep(fragment, down, fragment.weightsPerY);
      return;
    }
    // The hit and its two neighbors stand in for a triangle.
    fragment.weightsPerX.set(-1, 1, 0);
    fragment.weightsPerY.set(-1, 0, 1);
    analytic.uvAt(local, fragment.a.uv);
    fragment.b.position.set(local).add(right);
    fragment.c.position.set(local).add(down);
    for (ShadedVertex neighbor : List.of(fragment.b, fragment.c)) {
      Vector3d uv = analytic.uvAt(neighbor.position, neighbor.uv);
      if (!analytic.isFlat()) {
        // Across a seam, the short way around is meant.
        uv.sub(
            Math.floor(uv.x - fragment.a.uv.x + 0.5), Math.floor(uv.y - fragment.a.uv.y + 0.5), 0);
      }
    }
  }

  /** How the weights change over a step within the triangle's plane, in object space. */
  private static void weightsOfStep(Fragment fragment, Vector3dc step, Vector3d dest) {
    Vector3d toB = new Vector3d(fragment.b.position).sub(fragment.a.position);
    Vector3d toC = new Vector3d(fragment.c.position).sub(fragment.a.position);
    Vector3d perArea = new Vector3d(toB).cross(toC);
    perArea.div(perArea.dot(perArea));
    double ofB = -toC.cross(step).dot(perArea);
    double ofC = toB.cross(step).dot(perArea);
    dest.set(-ofB - ofC, ofB, ofC);
  }
}

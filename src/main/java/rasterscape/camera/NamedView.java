package rasterscape.camera;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The projections that have names. The axonometric ones, from FRONT on, fix the gaze as well. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are a record and a read-only vector.
public enum NamedView {
  PERSPECTIVE(Projection.PERSPECTIVE),
  ORTHOGRAPHIC(Projection.ORTHOGRAPHIC),
  CAVALIER(Projection.CAVALIER),
  CABINET(Projection.CABINET),
  FRONT(0, 0, 1),
  TOP(0, 1, 0),
  SIDE(1, 0, 0),
  /** All three axes are shortened alike. */
  ISOMETRIC(1, 1, 1),
  /** The axes are drawn as 1 : 1 : ½, as in engineering drawings. */
  DIMETRIC(1, 1, Math.sqrt(7)),
  /** Each axis has a scale of its own. */
  TRIMETRIC(3, 2, 5);

  private final Projection projection;
  private final @Nullable Vector3dc back;

  NamedView(Projection projection) {
    this.projection = projection;
    this.back = null;
  }

  NamedView(double x, double y, double z) {
    this.projection = Projection.ORTHOGRAPHIC;
    this.back = new Vector3d(x, y, z).normalize();
  }

  /** The unit vector from the target to the eye, in world space, if this view fixes it. */
  public @Nullable Vector3dc back() {
    return back;
  }

  /** A camera with this view of another's target, from the same distance. */
  public Camera of(Camera camera) {
    Vector3dc eye = camera.eye();
    Vector3dc up = camera.up();
    if (back != null) {
      eye = new Vector3d(camera.target()).fma(camera.framedDistance(), back);
      up = this == TOP ? new Vector3d(0, 0, -1) : new Vector3d(0, 1, 0);
    }
    return new Camera(
        eye, camera.target(), up, camera.fovDegrees(), camera.near(), camera.far(), projection);
  }
}

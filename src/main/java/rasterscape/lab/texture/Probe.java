package rasterscape.lab.texture;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.camera.Ray;
import rasterscape.format.Model;
import rasterscape.geometry.Vertices;
import rasterscape.image.Texture;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Pick;
import rasterscape.settings.PointType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;
import rasterscape.settings.VectorType;

/**
 * A place in a texture, and the points of a model that read it. There may be many, or none, so the
 * learner's last point on the model says which is meant.
 */
final class Probe {
  static final Setting<Vector2dc> UV =
      Setting.of(
          "probe-uv",
          new PointType(0, 0, 1, 1, false),
          "0.545,0.54",
          "Probe's uv",
          "The place in the texture that is followed to the model.");
  static final Setting<Double> SLICE =
      Setting.number("slice", 0.8, 0, 1, "", "Slice", "The w at which the wood is cut open.");
  static final Setting<Vector3dc> POINT =
      Setting.vector(
          "probe-point",
          0,
          0,
          1,
          "Probe near",
          "Of the points that share the uv, the one nearest to this is shown.");

  /** Settings are rounded to this, so that links stay short. */
  static final double STEP = 1e-4;

  /** Points that are nearer to each other than this count as one. */
  private static final double CLOSE = 2e-3;

  private record Question(
      List<Model.Part> parts, int axes, Vector3dc eye, Vector3dc at, Vector3dc near) {}

  /** A frame's scene and its figure ask alike, and the answer takes a pass over all triangles. */
  private static final Memo<Question, Probe> LAST = new Memo<>(Probe::new);

  /** The place in the texture: u, v and w, each from 0 to 1. */
  final Vector3dc at;

  final Texture texture;
  final @Nullable UvLayout layout;

  /** The point that is meant comes first. */
  final List<Pick> picks = new ArrayList<>();

  /** Whether the model itself covers the first pick. */
  final boolean isHidden;

  private final List<Model.Part> parts;
  private final int axes;
  private final Vector3dc eye;

  private Probe(Question question) {
    parts = question.parts;
    axes = question.axes;
    eye = question.eye;
    at = question.at;
    Vector3dc near = question.near;
    Pick seen = seenToward(near);
    // Of a model's several textures, the one that was last pointed at is shown.
    Model.Part part = seen == null ? parts.get(0) : seen.part();
    texture = axes == 3 ? Patterns.wood() : UvLayout.map(part).texture();
    layout = axes == 2 ? new UvLayout(parts, texture) : null;

    boolean isSeen = seen != null && inTexture(seen).distance(at) < 3 * STEP;
    if (isSeen) {
      add(seen);
    }
    // The search is spared on a large model while the pointer is on it.
    if (layout != null && (!isSeen || layout.count() <= UvLayout.MOST_DRAWN)) {
      layout.pointsAt(at.x(), at.y(), near).forEach(this::add);
    } else if (axes == 1 && !isSeen) {
      double y = 2 * at.x() - 1;
      add(first(new Vector3d(eye.x(), y, eye.z()), new Vector3d(0, y, 0)));
    }
    Pick cover = isSeen || picks.isEmpty() ? null : seenToward(picks.get(0).position());
    isHidden = cover != null && cover.position().distance(picks.get(0).position()) > CLOSE;
  }

  static Probe of(Board board, List<Model.Part> parts, int axes) {
    Vector2dc uv = board.get(UV);
    Vector3d at = new Vector3d(uv.x(), axes > 1 ? uv.y() : 0.5, axes > 2 ? board.get(SLICE) : 0);
    return LAST.get(new Question(parts, axes, board.get(CameraSettings.EYE), at, board.get(POINT)));
  }

  Texel texel() {
    return Texel.at(texture, Texture.Wrap.CLAMP, at.x(), at.y(), at.z());
  }

  /** The settings with the probe where a line of sight meets the model, if it does. */
  Settings aimed(Settings settings, Ray ray) {
    Pick pick = Pick.of(parts, ray);
    if (pick == null) {
      return settings;
    }
    Vector3d place = inTexture(pick);
    Settings aimed =
        moved(settings, new Vector2d(place.x, place.y))
            .with(POINT, VectorType.rounded(pick.position(), 6));
    return axes == 3 ? sliced(aimed, place.z, STEP) : aimed;
  }

  /** The settings with the probe at a uv. A 1D texture has no use for its v. */
  Settings moved(Settings settings, Vector2dc uv) {
    Vector2dc to = new Vector2d(uv.x(), axes > 1 ? uv.y() : settings.get(UV).y());
    return settings.with(UV, ((PointType) UV.type()).snap(to, STEP));
  }

  static Settings sliced(Settings settings, double w, double step) {
    return settings.with(SLICE, Scalars.clamp(Decimals.snap(w, step), 0, 1));
  }

  /** The number of a pick's triangle, counted through all parts as a pixel trace does. */
  int number(Pick pick) {
    int number = pick.triangle();
    for (int i = 0; !parts.get(i).equals(pick.part()); i++) {
      number += parts.get(i).mesh().triangles().count();
    }
    return number;
  }

  /** The texture coordinates of corner 0, 1 or 2 of a pick's triangle. */
  Vector3d corner(Pick pick, int corner) {
    if (axes == 3) {
      return position(pick, corner).add(1, 1, 1).mul(0.5);
    }
    Vector2d uv = UvLayout.uv(pick.part(), pick.vertex(corner), new Vector2d());
    return new Vector3d(uv.x, uv.y, 0);
  }

  /** A pick's texture coordinates: those of the corners, by its weights. */
  Vector3d blend(Pick pick) {
    Vector3d sum = new Vector3d();
    for (int corner = 0; corner < 3; corner++) {
      sum.fma(pick.weights().get(corner), corner(pick, corner));
    }
    return sum;
  }

  static Vector3d position(Pick pick, int corner) {
    float[] data = pick.part().mesh().vertices().data();
    return Vertices.load(data, pick.vertex(corner) * Vertices.STRIDE, new Vector3d());
  }

  private Vector3d inTexture(Pick pick) {
    Texture.Wrap wrap = axes == 2 ? UvLayout.map(pick.part()).wrap() : Texture.Wrap.CLAMP;
    Vector3d sum = blend(pick);
    return sum.set(wrap.fold(sum.x), wrap.fold(sum.y), sum.z);
  }

  /** A point on an edge belongs to both triangles, but is one point. */
  private void add(@Nullable Pick pick) {
    if (pick == null) {
      return;
    }
    for (Pick other : picks) {
      if (other.position().distance(pick.position()) < CLOSE) {
        return;
      }
    }
    picks.add(pick);
  }

  private @Nullable Pick seenToward(Vector3dc point) {
    return first(eye, point);
  }

  private @Nullable Pick first(Vector3dc from, Vector3dc toward) {
    return Pick.of(parts, new Ray(from, new Vector3d(toward).sub(from).normalize()));
  }
}

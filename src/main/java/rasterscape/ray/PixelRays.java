package rasterscape.ray;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.geometry.Analytic;
import rasterscape.scene.Draw;
import rasterscape.scene.Finish;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;
import rasterscape.settings.Names;
import rasterscape.shading.Notes;
import rasterscape.shading.Output;

/** The rays of one traced pixel, as a numbered list. Light is linear, before exposure. */
public final class PixelRays {
  /** A further sample is listed only while fewer samples, and fewer rays, than these are. */
  private static final int MOST_TREES = 4;

  private static final int MOST_RAYS = 32;

  /** The scene of the pixel's pane. */
  public final Scene scene;

  /** The trees of the first samples, each ray before those that it sends. */
  public final List<Entry> listed = new ArrayList<>();

  public final int samples;
  public final int listedSamples;

  /** What the samples that are not listed bring together. */
  public final Vector3d rest = new Vector3d();

  /** What all rays of all samples bring. */
  public final Vector3d sum = new Vector3d();

  /** The pixel's light, as the tracer itself has it. */
  public final Vector3dc mean;

  private final boolean shadows;
  private final int x;
  private final int y;

  /**
   * A ray in the list. Rays and samples are numbered from 1.
   *
   * @param parent the number of the ray at whose hit it starts; 0 for a ray from the eye
   */
  public record Entry(int number, int sample, int parent, TracedRay ray) {
    public String kind() {
      return Names.normalize(ray.kind.name());
    }
  }

  /** Traces the pixel at a column and a row from the top left of a scene. */
  public PixelRays(Scene scene, Tracing tracing, World world, int x, int y) {
    this.scene = scene;
    this.x = x;
    this.y = y;
    shadows = tracing.shadows();
    RayTracer tracer = new RayTracer(scene, tracing, world);
    List<TracedRay> trees = new ArrayList<>();
    mean = tracer.light(tracer.tracedColumn(x), tracer.tracedRow(y), Tracing.MOST_SAMPLES, trees);
    samples = trees.size();
    int count = 0;
    for (TracedRay tree : trees) {
      addUp(tree, sum);
      if (count < MOST_TREES && listed.size() < MOST_RAYS) {
        list(tree, ++count, 0);
      } else {
        addUp(tree, rest);
      }
    }
    listedSamples = count;
  }

  /** The pixel's color as 0xRRGGBB. */
  public int rgb(Notes notes) {
    return Output.display(scene, RayTracer.meter(scene).finish(), x, y, new Vector3d(mean), notes);
  }

  /** Where a ray ends, in a word or two: "glass sphere", "triangle", "light" or "sky". */
  public String target(TracedRay ray) {
    if (ray.draw < 0) {
      return ray.kind == TracedRay.Kind.SHADOW ? "light" : ray.water ? "water" : "sky";
    }
    Draw draw = scene.draws().get(ray.draw);
    Finish finish = draw.material().finish();
    Analytic analytic = draw.analytic();
    return (finish.isGlass() ? "glass " : finish.metal() ? "metal " : "")
        + (analytic == null ? "triangle" : Names.normalize(analytic.kind().name()));
  }

  private void list(TracedRay ray, int sample, int parent) {
    int number = listed.size() + 1;
    listed.add(new Entry(number, sample, parent, ray));
    for (TracedRay child : ray.children) {
      if (child.kind == TracedRay.Kind.SHADOW && !shadows) {
        // It was never sent: the light counts at the hit, unasked.
        ray.contribution.add(child.contribution);
      } else {
        list(child, sample, number);
      }
    }
  }

  private static void addUp(TracedRay ray, Vector3d total) {
    total.add(ray.contribution);
    for (TracedRay child : ray.children) {
      addUp(child, total);
    }
  }
}

package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.page.dom.Browser;
import rasterscape.ray.MeshTrees;
import rasterscape.ray.World;
import rasterscape.ray.Worlds;
import rasterscape.scene.Draw;

/** Worlds for the page's own thread. The trees of meshes are built in slices, and kept. */
final class SlicedWorlds implements Worlds {
  /** A world that takes longer than this is finished between frames. */
  private static final double AT_ONCE_MILLIS = 12;

  private final ViewerEvents events;
  private final Runnable onReady;
  private MeshTrees trees = new MeshTrees();
  private List<Outcome<World>> waiting = new ArrayList<>();
  private boolean busy;

  SlicedWorlds(ViewerEvents events, Runnable onReady) {
    this.events = events;
    this.onReady = onReady;
  }

  @Override
  public @Nullable World of(List<Draw> draws) {
    if (busy) {
      return null;
    }
    Task<World> task = World.of(draws, trees);
    Job.work(task, AT_ONCE_MILLIS);
    if (task.isDone()) {
      return task.result();
    }
    busy = true;
    Job job = new Job("Sorting triangles for rays", events);
    Outcome<World> outcome =
        new Outcome<>(
            world -> {
              end(job).forEach(each -> each.succeed(world));
              onReady.run();
            },
            reason -> end(job).forEach(each -> each.fail(reason)));
    Browser.afterEvents(() -> job.run(task, outcome));
    return null;
  }

  boolean isBusy() {
    return busy;
  }

  /** Tells when the world that is being built is ready. */
  void whenReady(Outcome<World> outcome) {
    waiting.add(outcome);
  }

  /** Lets go of the trees. */
  void forget() {
    trees = new MeshTrees();
  }

  private List<Outcome<World>> end(Job job) {
    job.end();
    busy = false;
    List<Outcome<World>> taken = waiting;
    waiting = new ArrayList<>();
    return taken;
  }
}

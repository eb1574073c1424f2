package rasterscape.ray;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;

/** Traces tiles as messages tell it to: first a scene's parts, then the scene, then its tiles. */
public final class TileTracer {
  private static final byte[] NO_PIXELS = {};

  private final MeshTrees trees = new MeshTrees();

  /** Also the tracers of scenes, so that taking turns between them builds no tree again. */
  private Map<Integer, Object> parts = new HashMap<>();

  private @Nullable RayTracer tracer;

  /** The work that a message asks for. It gives a tile's pixels, or else no bytes. */
  public Task<byte[]> take(Message message) {
    if (message.kind() == Message.Kind.SCENE) {
      return open(message);
    } else if (message.kind() == Message.Kind.TILE) {
      RayTracer current = Objects.requireNonNull(tracer);
      return Task.done(message.tile().trace(current, message.whole(5), message.whole(6)).rgba());
    }
    parts.put(message.part(), SceneParts.read(message));
    return Task.done(NO_PIXELS);
  }

  /** A scene comes with the numbers of all the parts and scenes that are still of use. */
  private Task<byte[]> open(Message message) {
    Map<Integer, Object> kept = new HashMap<>();
    for (int part : message.ints) {
      kept.put(part, parts.get(part));
    }
    parts = kept;
    if (parts.get(message.part()) instanceof RayTracer earlier) {
      tracer = earlier;
      return Task.done(NO_PIXELS);
    }
    SceneReader reader = new SceneReader(message.numbers, parts);
    Scene scene = reader.scene();
    Tracing tracing = reader.tracing();
    return World.of(scene.draws(), trees)
        .then(
            0.5,
            world ->
                RayTracer.meter(scene)
                    .map(
                        metering -> {
                          tracer = new RayTracer(scene, tracing, world, metering);
                          parts.put(message.part(), tracer);
                          return NO_PIXELS;
                        }));
  }
}

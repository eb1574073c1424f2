package rasterscape.ray;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Speaks to one {@link TileTracer}: knows what it holds, and what it has yet to answer. */
public final class Dispatcher {
  private record Sent(Message message, Refinement picture) {}

  private final int tileSamples;
  private final List<Sent> unanswered = new ArrayList<>();
  private Map<Integer, Message> held = new HashMap<>();
  private @Nullable PackedScene opened;

  /** Its tiles have about so many samples. No tile can be interrupted. */
  public Dispatcher(int tileSamples) {
    this.tileSamples = tileSamples;
  }

  public int unanswered() {
    return unanswered.size();
  }

  /**
   * The next message toward a picture that {@linkplain Refinement#hasTile has a tile}.
   *
   * @param all the pictures under way, this one included. The tracer keeps the parts of no others
   */
  public Message next(Refinement picture, List<Refinement> all) {
    Message message =
        picture.scene().equals(opened) ? picture.nextTile(tileSamples) : open(picture.scene(), all);
    unanswered.add(new Sent(message, picture));
    return message;
  }

  /** Takes the answer to the oldest message. */
  public void answer(byte[] pixels) {
    Sent sent = unanswered.remove(0);
    if (sent.message.kind() == Message.Kind.TILE) {
      sent.picture.paste(sent.message.tile(), pixels);
    }
  }

  /** Leaves the unanswered tiles to other tracers. This one is not spoken to again. */
  public void dismiss() {
    for (Sent sent : unanswered) {
      if (sent.message.kind() == Message.Kind.TILE) {
        sent.picture.takeBack(sent.message);
      }
    }
  }

  /** A part that the tracer lacks, or else the scene. */
  private Message open(PackedScene scene, List<Refinement> all) {
    for (Message part : scene.parts) {
      if (held.put(part.part(), part) == null) {
        return part;
      }
    }
    Map<Integer, Message> kept = new HashMap<>();
    for (Refinement picture : all) {
      for (Message part : picture.scene().parts) {
        if (held.containsKey(part.part())) {
          kept.put(part.part(), part);
        }
      }
    }
    held = kept;
    opened = scene;
    int[] numbers = new int[kept.size() + all.size()];
    int count = 0;
    for (Message part : kept.values()) {
      numbers[count++] = part.part();
    }
    for (Refinement picture : all) {
      numbers[count++] = picture.scene().number();
    }
    return new Message(scene.numbers, new float[0], numbers, new byte[0]);
  }
}

package rasterscape.ray;

import java.util.HashMap;
import java.util.Map;
import rasterscape.color.Encoding;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;
import rasterscape.image.Image;
import rasterscape.image.Texture;

/** Copies of vertices, triangles and textures as messages: one for each version of each. */
@SuppressWarnings("EnumOrdinal") // Both ends of a message run the same program.
final class SceneParts {
  private record Copy(Message message, int version) {}

  /**
   * No two parts or scenes have the same number, so that one tracer can hold those of many writers.
   */
  private static int lastNumber;

  private Map<Object, Copy> recent = new HashMap<>();
  private Map<Object, Copy> older = new HashMap<>();

  /** Lets go of the copies that were not asked for since the last call. */
  void age() {
    older = recent;
    recent = new HashMap<>();
  }

  /** The message for a {@link Vertices}, a {@link Triangles} or a {@link Texture}. */
  Message of(Object part, int version) {
    Copy copy = recent.containsKey(part) ? recent.get(part) : older.get(part);
    if (copy == null || copy.version != version) {
      copy = new Copy(write(part, nextNumber()), version);
    }
    recent.put(part, copy);
    return copy.message;
  }

  /** Makes anew what a message was written from. */
  static Object read(Message message) {
    if (message.kind() == Message.Kind.TRIANGLES) {
      return new Triangles(message.ints);
    }
    return message.kind() == Message.Kind.VERTICES ? readVertices(message) : readTexture(message);
  }

  static int nextNumber() {
    return ++lastNumber;
  }

  private static Message write(Object part, int number) {
    if (part instanceof Vertices vertices) {
      float[] data = vertices.data();
      float[] both = new float[data.length + vertices.details().length];
      System.arraycopy(data, 0, both, 0, data.length);
      System.arraycopy(vertices.details(), 0, both, data.length, both.length - data.length);
      double[] head = {Message.Kind.VERTICES.ordinal(), number, vertices.count()};
      return new Message(head, both, new int[0], new byte[0]);
    } else if (part instanceof Triangles triangles) {
      double[] head = {Message.Kind.TRIANGLES.ordinal(), number};
      return new Message(head, new float[0], triangles.indices(), new byte[0]);
    }
    return writeTexture((Texture) part, number);
  }

  private static Vertices readVertices(Message message) {
    int count = message.whole(2);
    int split = count * Vertices.STRIDE;
    float[] both = message.floats;
    Vertices vertices = both.length > split ? Vertices.detailed(count) : new Vertices(count);
    System.arraycopy(both, 0, vertices.data(), 0, split);
    System.arraycopy(both, split, vertices.details(), 0, both.length - split);
    return vertices.finish();
  }

  private static Message writeTexture(Texture texture, int number) {
    int size = 0;
    for (int level = 0; level < texture.levelCount(); level++) {
      size += texture.level(level).rgba().length;
    }
    byte[] levels = new byte[size];
    for (int level = 0, at = 0; level < texture.levelCount(); level++) {
      byte[] texels = texture.level(level).rgba();
      System.arraycopy(texels, 0, levels, at, texels.length);
      at += texels.length;
    }
    double[] head = {
      Message.Kind.TEXTURE.ordinal(),
      number,
      texture.level(0).width(),
      texture.level(0).height(),
      texture.kind().ordinal(),
      texture.encoding().ordinal(),
      texture.wrap().ordinal(),
      texture.levelCount()
    };
    return new Message(head, new float[0], new int[0], levels);
  }

  private static Texture readTexture(Message message) {
    Image image = new Image(message.whole(2), message.whole(3));
    Texture.Kind kind = Texture.Kind.values()[message.whole(4)];
    Texture texture =
        kind == Texture.Kind.FLAT
            ? new Texture(
                "",
                image,
                Encoding.values()[message.whole(5)],
                Texture.Wrap.values()[message.whole(6)],
                message.whole(7) > 1)
            : Texture.layered("", image, kind);
    for (int level = 0, at = 0; level < texture.levelCount(); level++) {
      byte[] texels = texture.level(level).rgba();
      System.arraycopy(message.bytes, at, texels, 0, texels.length);
      at += texels.length;
    }
    return texture;
  }
}

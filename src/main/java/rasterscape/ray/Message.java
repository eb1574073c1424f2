package rasterscape.ray;

/**
 * What is said to a {@link TileTracer} that shares no memory with the sender. It holds nothing but
 * arrays of numbers, which any host can carry, and which never change.
 */
@SuppressWarnings("EnumOrdinal") // Both ends of a message run the same program.
public final class Message {
  /** What a message holds. */
  enum Kind {
    VERTICES,
    TRIANGLES,
    TEXTURE,
    SCENE,
    TILE
  }

  /**
   * The kind, and then its particulars. Those of a scene or a part of one begin with its number.
   */
  public final double[] numbers;

  public final float[] floats;
  public final int[] ints;
  public final byte[] bytes;

  public Message(double[] numbers, float[] floats, int[] ints, byte[] bytes) {
    this.numbers = numbers;
    this.floats = floats;
    this.ints = ints;
    this.bytes = bytes;
  }

  static Message of(double... numbers) {
    return new Message(numbers, new float[0], new int[0], new byte[0]);
  }

  Kind kind() {
    return Kind.values()[whole(0)];
  }

  int whole(int index) {
    return (int) numbers[index];
  }

  /** The number of this scene, or of these vertices, triangles or texels. */
  int part() {
    return whole(1);
  }

  /** The rectangle that a message of that kind asks for. */
  Tile tile() {
    return new Tile(whole(1), whole(2), whole(3), whole(4));
  }
}

package rasterscape.ray;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import rasterscape.camera.Camera;
import rasterscape.camera.Projection;
import rasterscape.color.Encoding;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Glare;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Motion;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Relief;
import rasterscape.scene.Scene;
import rasterscape.scene.TextureMap;
import rasterscape.scene.Tone;
import rasterscape.scene.Tracing;

/** Unpacks one scene of a {@link SceneWriter}. It relies on arguments being worked out in order. */
@SuppressWarnings("EnumOrdinal") // Both ends of a message run the same program.
final class SceneReader {
  private final double[] numbers;
  private final Map<Integer, Object> parts;

  /** After the message's kind and number. */
  private int next = 2;

  SceneReader(double[] numbers, Map<Integer, Object> parts) {
    this.numbers = numbers;
    this.parts = parts;
  }

  Scene scene() {
    return new Scene(whole(), whole(), camera(), list(this::draw), environment(), pipeline());
  }

  /** It comes after the scene. */
  Tracing tracing() {
    return new Tracing(
        flag(),
        whole(),
        whole(),
        new Tracing.Sampling(Tracing.Pattern.values()[whole()], whole(), whole()),
        new Tracing.Lens(number(), number()),
        number(),
        number(),
        whole());
  }

  private Camera camera() {
    return new Camera(
        vector(),
        vector(),
        vector(),
        number(),
        number(),
        number(),
        new Projection(flag(), number(), number(), number(), number(), number()));
  }

  private Draw draw() {
    return new Draw(
        new Mesh((Vertices) part(), (Triangles) part()),
        new Matrix4d(column(), column(), column(), column()),
        material(),
        whole(),
        flag() ? vector() : null,
        null,
        flag()
            ? new Analytic(
                Analytic.Kind.values()[whole()], list(() -> new Vector2d(number(), number())))
            : null,
        flag() ? new Motion(vector(), number()) : null);
  }

  private Material material() {
    return new Material(
        paint(),
        number(),
        number(),
        flag() ? planarMap() : null,
        flag() ? planarMap() : null,
        flag() ? planarMap() : null,
        flag(),
        new Finish(
            Finish.Highlight.values()[whole()],
            flag(),
            flag(),
            number(),
            flag() ? new Relief(textureMap(), number(), number()) : null,
            number()));
  }

  private Paint paint() {
    if (flag()) {
      return new Paint.Solid(vector());
    }
    if (flag()) {
      return new Paint.RandomFaces(whole());
    }
    if (flag()) {
      return new Paint.Ground(texture(), texture(), planarMap(), number(), number());
    }
    if (flag()) {
      return new Paint.Textured(textureMap(), vector());
    }
    if (flag()) {
      return new Paint.Volume(texture(), filter());
    }
    return flag() ? new Paint.VertexColors() : new Paint.ShadowDepths();
  }

  private Environment environment() {
    return new Environment(
        new Environment.Lights(
            vector(),
            vector(),
            vector(),
            vector(),
            list(() -> new Lamp(vector(), flag(), vector(), vector(), number())),
            null),
        new Environment.Sky(
            vector(), vector(), vector(), flag() ? texture() : null, flag() ? texture() : null),
        flag() ? new Environment.Water(number(), planarMap()) : null,
        flag() ? new Environment.Haze(number(), number(), number()) : null);
  }

  private Pipeline pipeline() {
    return new Pipeline(
        flag(),
        flag(),
        false,
        Pipeline.Shading.values()[whole()],
        filter(),
        number(),
        new Tone(
            Tone.Curve.values()[whole()],
            number(),
            number(),
            flag() ? new Glare(flag(), number(), number()) : null,
            flag()),
        Encoding.values()[whole()],
        Pipeline.View.values()[whole()]);
  }

  private TextureMap textureMap() {
    return new TextureMap(texture(), filter(), Texture.Wrap.values()[whole()], whole(), column());
  }

  private PlanarMap planarMap() {
    return new PlanarMap(texture(), number(), number(), number(), number());
  }

  private TextureFilter filter() {
    return TextureFilter.values()[whole()];
  }

  private Texture texture() {
    return (Texture) part();
  }

  private Object part() {
    return Objects.requireNonNull(parts.get(whole()));
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = whole(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  private Vector4d column() {
    return new Vector4d(number(), number(), number(), number());
  }

  private Vector3d vector() {
    return new Vector3d(number(), number(), number());
  }

  private boolean flag() {
    return number() != 0;
  }

  private int whole() {
    return (int) number();
  }

  private double number() {
    return numbers[next++];
  }
}

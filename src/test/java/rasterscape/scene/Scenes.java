package rasterscape.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import rasterscape.camera.Camera;
import rasterscape.color.Encoding;
import rasterscape.format.Heightmap;
import rasterscape.format.Heightmaps;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;
import rasterscape.image.TextureFilter;
import rasterscape.lab.course.Course;
import rasterscape.lab.terrain.TerrainSettings;
import rasterscape.settings.Attachment;
import rasterscape.settings.Settings;

/** Small scenes whose pictures can be worked out by hand. */
public final class Scenes {
  /** At the origin, looking down -z, with a right angle of view: x / -z is NDC x in a square. */
  public static final Camera CAMERA =
      new Camera(new Vector3d(), new Vector3d(0, 0, -1), new Vector3d(0, 1, 0), 90, 0.1, 100);

  public static final Material WHITE = Material.plain(new Paint.Solid(new Vector3d(1)), 0, 1);

  /** A sun of strength 1 behind the camera, no ambient light, and a black backdrop. */
  public static final Environment HEADLIGHT =
      new Environment(
          new Environment.Lights(
              new Vector3d(0, 0, 1), new Vector3d(1), new Vector3d(), new Vector3d()),
          Environment.Sky.backdrop(new Vector3d()),
          null,
          null);

  private Scenes() {}

  /** Separate triangles from x, y, z of each corner, with all normals toward +z. */
  public static Mesh triangles(double... coordinates) {
    Vertices vertices = new Vertices(coordinates.length / 3);
    for (int i = 0; i < vertices.count(); i++) {
      vertices.set(
          i,
          new Vector3d(coordinates[3 * i], coordinates[3 * i + 1], coordinates[3 * i + 2]),
          new Vector3d(0, 0, 1));
    }
    return new Mesh(
        vertices.finish(), new Triangles(IntStream.range(0, vertices.count()).toArray()));
  }

  public static Draw draw(Mesh mesh, int firstTriangle) {
    return new Draw(mesh, new Matrix4d(), WHITE, firstTriangle, null);
  }

  public static Pipeline pipeline(
      Pipeline.View view,
      boolean cull,
      boolean depthTest,
      boolean antialias,
      Pipeline.Shading shading) {
    return new Pipeline(
        cull,
        depthTest,
        antialias,
        shading,
        TextureFilter.TRILINEAR,
        1,
        Tone.CLIP,
        Encoding.SRGB,
        view);
  }

  /** A square picture through {@link #CAMERA}. */
  public static Scene square(int size, Pipeline pipeline, Draw... draws) {
    return new Scene(size, size, CAMERA, List.of(draws), HEADLIGHT, pipeline);
  }

  /** The settings of a link, which must have no problems. */
  public static Settings settings(String query) {
    Course.Reading reading = Course.read(query);
    assertThat(reading.problems()).isEmpty();
    return Course.labOf(reading.settings()).fit(reading.settings());
  }

  /** The settings of a link, with a heightmap of this text dropped on them. */
  public static Settings withMap(String query, String file) {
    Heightmap map = Heightmaps.read("map.txt", file.getBytes(StandardCharsets.UTF_8)).finish();
    Settings settings =
        settings(query).with(TerrainSettings.HEIGHTMAP, new Attachment<>("", "map.txt", map));
    return Course.labOf(settings).fit(settings);
  }

  /** The scene of a link, from a studio that has made no other. */
  public static Scene of(String query, int width, int height) {
    Settings settings = settings(query);
    return Course.labOf(settings).openStudio().scene(settings, width, height);
  }

  /** The world-space corner 0, 1 or 2 of a draw's triangle. */
  public static Vector3d corner(Draw draw, int triangle, int corner) {
    int vertex = draw.mesh().triangles().indices()[3 * triangle + corner];
    return Vertices.load(draw.mesh().vertices().data(), vertex * Vertices.STRIDE, new Vector3d())
        .mulPosition(draw.worldFromObject());
  }
}

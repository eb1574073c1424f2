package rasterscape.lab.texture;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.format.Model;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Shapes;
import rasterscape.geometry.Vertices;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.OwnTexture;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;

/** Puts a texture on what the mapping lesson shows. */
final class Skins {
  /** The textures to choose from. */
  enum Kind {
    GRID(2),
    ATLAS(2),
    RAMP(1),
    WOOD(3);

    /** How many coordinates it takes to find a texel. */
    final int axes;

    Kind(int axes) {
      this.axes = axes;
    }
  }

  /** The pips on each face of the cube, in its order. Opposite faces add up to seven. */
  private static final int[] FACES = {6, 3, 1, 4, 5, 2};

  private static final Memo<Exhibit.Shape, Mesh> COARSE = new Memo<>(Skins::coarse);
  private static final Memo<Mesh, Mesh> DIE = new Memo<>(Skins::die);
  private static final Memo<List<Mesh>, List<Mesh>> BY_HEIGHT =
      new Memo<>(meshes -> Lists.map(meshes, Skins::byHeight));

  private Skins() {}

  /** The parts of the model or the shape, each painted with a texture. */
  static List<Model.Part> parts(Board board, Kind kind) {
    List<Model.Part> bare = Exhibit.parts(board);
    List<Mesh> meshes = Lists.map(bare, Model.Part::mesh);
    if (Exhibit.model(board) == null) {
      meshes =
          List.of(kind == Kind.ATLAS ? DIE.get(Solids.CUBE) : COARSE.get(board.get(Exhibit.SHAPE)));
    }
    if (kind == Kind.RAMP) {
      meshes = BY_HEIGHT.get(meshes);
    }
    Texture own = OwnTexture.of(board);
    List<Model.Part> parts = new ArrayList<>();
    boolean lacksUvs = false;
    for (int i = 0; i < bare.size(); i++) {
      Model.Part part = bare.get(i);
      Material material =
          Material.plain(paint(kind, own, part), 0, 1).with(part.material().finish());
      parts.add(new Model.Part(meshes.get(i), material, part.name(), part.hasUvs()));
      lacksUvs |= !part.hasUvs();
    }
    if (kind.axes == 2 && lacksUvs) {
      board.hint(
          "Faces of this model have no uvs (vt lines), so they all read the texel at (0, 0)."
              + " The ramp and the wood need none.");
    } else if (kind.axes != 2 && own != null) {
      board.hint("Your image is a 2D texture. Choose the grid or the atlas to see it.");
    }
    return parts;
  }

  private static Paint paint(Kind kind, @Nullable Texture own, Model.Part part) {
    if (kind == Kind.WOOD) {
      return new Paint.Volume(Patterns.wood(), TextureFilter.BILINEAR);
    } else if (kind == Kind.RAMP) {
      return new Paint.Textured(TextureMap.of(Patterns.ramp(), TextureFilter.NEAREST));
    } else if (own != null) {
      return new Paint.Textured(TextureMap.of(own, TextureFilter.TRILINEAR));
    } else if (part.material().paint() instanceof Paint.Textured textured) {
      return new Paint.Textured(textured.map());
    }
    Texture builtIn = kind == Kind.ATLAS ? Patterns.die() : Patterns.grid();
    return new Paint.Textured(TextureMap.of(builtIn, TextureFilter.NEAREST));
  }

  /** A shape of so few triangles that each can be seen. */
  private static Mesh coarse(Exhibit.Shape shape) {
    return switch (shape) {
      case SPHERE -> Shapes.sphere(16);
      case CUBE -> Solids.CUBE;
      case CYLINDER -> Shapes.cylinder(16);
      case CONE -> Shapes.cone(16);
      case TORUS -> Shapes.torus(16);
      case KNOT -> Shapes.knot(6);
    };
  }

  private static Mesh die(Mesh cube) {
    Mesh die = withoutUvs(cube);
    float[] details = cube.vertices().details();
    for (int i = 0; i < cube.vertices().count(); i++) {
      int at = i * Vertices.DETAIL_STRIDE + Vertices.UV;
      Vector2d uv = Patterns.onIsland(FACES[i / 4], details[at], details[at + 1]);
      die.vertices().setUv(i, uv.x, uv.y);
    }
    return die;
  }

  /** WebGL has no 1D textures. One row of a 2D texture, read along its middle, does the same. */
  private static Mesh byHeight(Mesh mesh) {
    Mesh copy = withoutUvs(mesh);
    float[] data = mesh.vertices().data();
    for (int i = 0; i < mesh.vertices().count(); i++) {
      copy.vertices().setUv(i, (data[i * Vertices.STRIDE + 1] + 1.0) / 2, 0.5);
    }
    return copy;
  }

  private static Mesh withoutUvs(Mesh mesh) {
    Vertices copy = Vertices.detailed(mesh.vertices().count());
    System.arraycopy(mesh.vertices().data(), 0, copy.data(), 0, copy.data().length);
    return new Mesh(copy.finish(), mesh.triangles());
  }
}

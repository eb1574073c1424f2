package rasterscape.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector4d;
import rasterscape.base.BadInputException;
import rasterscape.base.Lists;
import rasterscape.base.Task;
import rasterscape.geometry.Vertices;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;

/** Joins what an OBJ file holds with its libraries, and those with their images. */
final class ModelAssembly {

  /** Once a model's textures have so many texels, no more are read: about 700 MB with mipmaps. */
  private static final double MOST_TEXELS = 2.0 * Images.MAX_PIXELS;

  private final ObjFile file;
  private final FileHost host;
  private final List<String> notices = new ArrayList<>();
  private final Companions companions;

  /** By name. The paths of their textures are from the model's folder. */
  private final Map<String, MtlMaterial> materials = new HashMap<>();

  /** By path. */
  private final Map<String, Texture> textures = new HashMap<>();

  /** For faces whose material is not to be had. */
  private final MtlMaterial standIn = new MtlMaterial();

  private final List<Model.Part> parts = new ArrayList<>();
  private double texels;
  private double radius;

  ModelAssembly(ObjFile file, FileHost host) {
    this.file = file;
    this.host = host;
    companions = new Companions(host, notices);
    standIn.diffuse.set(0.62, 0.56, 0.48);
    standIn.specular.set(0.15);
  }

  Task<Model> assemble() {
    List<String> libraries = Lists.map(file.libraries(), name -> companions.find("", name));
    return companions
        .readAll(libraries, this::readLibrary)
        .then(0.02, read -> companions.readAll(texturePaths(), this::readTexture))
        .then(0.9, read -> Task.loop(file.parts().size(), this::addPart, () -> parts))
        .map(
            all -> {
              notices.addAll(file.notices());
              return new Model(all, radius, file, notices);
            });
  }

  private Task<?> readLibrary(String path, byte[] bytes) {
    return Mtl.read(path, bytes)
        .map(
            library -> {
              library.forEach(
                  (name, material) -> {
                    if (!material.texture.isEmpty()) {
                      material.texture = companions.find(path, material.texture);
                    }
                    materials.putIfAbsent(name, material);
                  });
              return library;
            });
  }

  /** The images that some face shows, each once. */
  private List<String> texturePaths() {
    // A library that could not be read is reason enough for a material to be missing.
    boolean hasAllLibraries = notices.isEmpty() && !file.libraries().isEmpty();
    if (materials.isEmpty()) {
      adoptImage();
    }
    List<String> paths = new ArrayList<>();
    for (ObjFile.Part part : file.parts()) {
      String path = materialOf(part).texture;
      if (hasAllLibraries
          && !part.material().isEmpty()
          && !materials.containsKey(part.material())) {
        note("No library has the material " + BadInputException.quote(part.material()) + ".");
      }
      if (!path.isEmpty() && !part.hasUvs()) {
        note("Faces without texture coordinates cannot show " + FilePaths.baseName(path) + ".");
      } else if (!path.isEmpty() && !paths.contains(path)) {
        paths.add(path);
      }
    }
    return paths;
  }

  /** A model without materials takes the one image that was dropped with it. */
  private void adoptImage() {
    List<String> images = new ArrayList<>(host.offered());
    images.removeIf(path -> !FilePaths.hasEnding(path, Images.ENDINGS));
    if (images.size() == 1) {
      standIn.texture = images.get(0);
    } else if (images.size() > 1) {
      note("No material says which image to use. Drop the model with only one.");
    }
  }

  private Task<?> readTexture(String path, byte[] bytes) {
    if (texels >= MOST_TEXELS) {
      throw new BadInputException(
          FilePaths.baseName(path)
              + " is left out: the textures before it fill the memory allowed.");
    }
    return TextureFile.read(path, bytes, host)
        .map(
            read -> {
              textures.put(path, read.texture());
              texels += read.texture().level(0).rgba().length / 4.0;
              return notices.addAll(read.notices());
            });
  }

  private void addPart(int index) {
    ObjFile.Part part = file.parts().get(index);
    fitIntoCube(part.mesh().vertices());
    MtlMaterial mtl = materialOf(part);
    // Exporters write an exponent of 0 for no highlight, though the formula would light all over.
    double specular = mtl.shininess > 0 ? mtl.reflectance() : 0;
    Material material = Material.plain(paint(part, mtl), specular, Math.max(1, mtl.shininess));
    parts.add(
        new Model.Part(part.mesh(), material.with(finish(mtl)), part.material(), part.hasUvs()));
  }

  /** Two-sided, since models are often open, or wound either way. */
  private static Finish finish(MtlMaterial mtl) {
    boolean mirrors = mtl.illumination >= 3 && mtl.illumination <= 7;
    boolean isGlass = mirrors && mtl.opacity < 1;
    return new Finish(
        Finish.Highlight.BLINN,
        false,
        true,
        mirrors ? mtl.reflectance() : 0,
        null,
        isGlass ? Math.max(mtl.refractiveIndex, 1) : 0);
  }

  private Paint paint(ObjFile.Part part, MtlMaterial mtl) {
    Texture texture = textures.get(mtl.texture);
    if (texture == null || !part.hasUvs()) {
      return part.hasColors() ? new Paint.VertexColors() : new Paint.Solid(mtl.diffuse);
    }
    TextureMap map =
        new TextureMap(
            texture,
            TextureFilter.TRILINEAR,
            mtl.isTextureClamped ? Texture.Wrap.CLAMP : Texture.Wrap.REPEAT,
            1,
            new Vector4d(
                mtl.textureScale.x, mtl.textureScale.y, mtl.textureOffset.x, mtl.textureOffset.y));
    return new Paint.Textured(map, mtl.equals(standIn) ? new Vector3d(1) : mtl.diffuse);
  }

  /** The positions are relative to the model's center already. */
  private void fitIntoCube(Vertices vertices) {
    Vector3d size = new Vector3d(file.bounds().max).sub(file.bounds().min);
    double reach = Math.max(size.x, Math.max(size.y, size.z)) / 2;
    float[] data = vertices.data();
    for (int at = 0; reach > 0 && at < data.length; at += Vertices.STRIDE) {
      for (int axis = 0; axis < 3; axis++) {
        data[at + axis] = (float) (data[at + axis] / reach);
      }
      radius = Math.max(radius, Vector3d.length(data[at], data[at + 1], data[at + 2]));
    }
    vertices.finish();
  }

  private MtlMaterial materialOf(ObjFile.Part part) {
    return materials.getOrDefault(part.material(), standIn);
  }

  private void note(String sentence) {
    if (!notices.contains(sentence)) {
      notices.add(sentence);
    }
  }
}

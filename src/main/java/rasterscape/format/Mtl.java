package rasterscape.format;

import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Vector3d;
import rasterscape.base.Task;

/** Reads an MTL file, the library of an OBJ file's materials. */
public final class Mtl {
  /** The options of a map that take one word. */
  private static final String WORD_OPTIONS =
      " -blendu -blendv -bm -boost -cc -clamp -colorspace -imfchan -texres -type ";

  /** Those that take up to three numbers. */
  private static final String NUMBER_OPTIONS = " -mm -o -s -t ";

  private final Statements in;
  private final Map<String, MtlMaterial> materials = new LinkedHashMap<>();

  /** What comes before the first newmtl goes to a material without a name. */
  private MtlMaterial material = new MtlMaterial();

  private boolean hasDiffuse;
  private boolean hasOpacity;

  private Mtl(InputFile file) {
    in = new Statements(file);
  }

  /** Starts to read materials by name. This and every step may throw {@link BadInputException}. */
  public static Task<Map<String, MtlMaterial>> read(String fileName, byte[] bytes) {
    Mtl reader = new Mtl(Obj.open(fileName, bytes, "MTL"));
    return reader.in.readAll(reader::readStatement, () -> reader.materials);
  }

  /** A file's name as written, without quotes and with {@code /} between folders. */
  static String path(String written) {
    String path = written.replace("\\ ", " ").replace('"', ' ').trim();
    path = path.replace("\\\\", "/").replace('\\', '/');
    return path.startsWith("./") ? path.substring(2) : path;
  }

  private void readStatement() {
    switch (in.word()) {
      case "newmtl" -> {
        material = new MtlMaterial();
        materials.put(in.name(), material);
        in.checkLimit(materials.size(), Obj.MAX_MATERIALS, "materials");
        hasDiffuse = false;
        hasOpacity = false;
      }
      // Maya writes a black Kd when a texture takes its place.
      case "kd" -> hasDiffuse = readColor(material.diffuse) && material.diffuse.length() > 0;
      case "ks" -> readColor(material.specular);

      case "ns" -> material.shininess = readAmount();
      case "ni" -> material.refractiveIndex = readAmount();
      case "illum" -> material.illumination = (int) Math.min(readAmount(), 10);
      case "d" -> {
        takeWord(" -halo ");
        material.opacity = Math.min(readAmount(), 1);
        hasOpacity = true;
      }
      case "tr" -> material.opacity = hasOpacity ? material.opacity : Math.max(1 - readAmount(), 0);
      case "map_kd" -> readMap();
      default -> {}
    }
    if (!hasDiffuse && !material.texture.isEmpty()) {
      material.diffuse.set(1);
    }
  }

  /** One number is a gray. Returns false for a spectrum or CIE XYZ, which are not read. */
  private boolean readColor(Vector3d dest) {
    if (!takeWord(" spectral xyz ").isEmpty()) {
      return false;
    }
    dest.set(readAmount());
    if (in.hasWord()) {
      dest.set(dest.x, readAmount(), readAmount());
    }
    return true;
  }

  private double readAmount() {
    return Math.max(0, in.number());
  }

  private void readMap() {
    String options = WORD_OPTIONS + NUMBER_OPTIONS;
    for (String option = takeWord(options); !option.isEmpty(); option = takeWord(options)) {
      if (option.equals("-s")) {
        readNumbers(material.textureScale);
      } else if (option.equals("-o")) {
        readNumbers(material.textureOffset);
      } else if (NUMBER_OPTIONS.contains(option)) {
        readNumbers(new Vector3d());
      } else {
        boolean isOn = in.hasWord() && in.word().equals("on");
        material.isTextureClamped |= isOn && option.equals("-clamp");
      }
    }
    material.texture = path(in.name());
  }

  private void readNumbers(Vector3d dest) {
    for (int axis = 0; axis < 3; axis++) {
      double value = in.numberOrNaN();
      if (Double.isNaN(value)) {
        in.rewind();
        return;
      }
      dest.setComponent(axis, value);
    }
  }

  /** Takes the next word if it is among these, which have blanks around them. Else it is empty. */
  private String takeWord(String choices) {
    String word = in.hasWord() ? in.word() : "";
    if (choices.contains(" " + word + " ")) {
      return word;
    }
    in.rewind();
    return "";
  }
}

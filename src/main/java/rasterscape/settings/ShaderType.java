package rasterscape.settings;

import org.jspecify.annotations.Nullable;

/** A shader's text. It is read plain or packed, and always printed packed. */
public record ShaderType() implements ValueType<ShaderText> {
  @Override
  public String name() {
    return "shader";
  }

  @Override
  public @Nullable ShaderText parse(String text) {
    if (text.startsWith(ShaderText.PREFIX)) {
      return ShaderText.unpack(text);
    }
    // No GLSL begins so: it is a form that a later version packs.
    boolean isLaterForm = text.startsWith("z") && text.indexOf('.') == 2;
    return isLaterForm ? null : text.isEmpty() ? ShaderText.NONE : ShaderText.of(text);
  }

  @Override
  public String print(ShaderText value) {
    return value.packed();
  }

  @Override
  public String allowed() {
    return "GLSL, plain or packed as z1";
  }
}

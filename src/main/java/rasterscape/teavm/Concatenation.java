package rasterscape.teavm;

import java.util.Iterator;
import java.util.StringTokenizer;
import org.teavm.dependency.BootstrapMethodSubstitutor;
import org.teavm.dependency.DynamicCallSite;
import org.teavm.model.RuntimeConstant;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/** Compiles Java's {@code +} of strings to JavaScript's, in the place of a StringBuilder. */
final class Concatenation implements BootstrapMethodSubstitutor {
  /** In javac's recipe, these stand for the next argument and the next constant. */
  private static final String MARKS = "\1\2";

  @Override
  public ValueEmitter substitute(DynamicCallSite site, ProgramEmitter code) {
    Iterator<RuntimeConstant> constants = site.getBootstrapArguments().iterator();
    StringTokenizer recipe = new StringTokenizer(constants.next().getString(), MARKS, true);
    ValueEmitter text = code.constant("");
    int argument = 0;
    while (recipe.hasMoreTokens()) {
      String piece = recipe.nextToken();
      ValueEmitter part;
      if (piece.equals("\1")) {
        ValueType type = site.getCalledMethod().parameterType(argument);
        part = printable(code.var(site.getArguments().get(argument++).getVariable(), type), code);
      } else {
        part = code.constant(piece.equals("\2") ? constants.next().getString() : piece);
      }
      text = code.invoke(BrowserText.class, "plus", String.class, text, part);
    }
    return text;
  }

  /** JavaScript prints an int, a string and null as Java does. */
  private static ValueEmitter printable(ValueEmitter value, ProgramEmitter code) {
    ValueType type = value.getType();
    if (type == ValueType.INTEGER || type == ValueType.SHORT || type == ValueType.BYTE) {
      return code.var(value.getVariable(), int.class);
    }
    if (type.isObject(String.class)) {
      return value;
    }
    ValueEmitter argument =
        type instanceof ValueType.Primitive ? value : code.var(value.getVariable(), Object.class);
    return code.invoke(String.class, "valueOf", String.class, argument);
  }
}

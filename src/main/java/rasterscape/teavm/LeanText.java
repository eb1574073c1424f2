package rasterscape.teavm;

import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import rasterscape.settings.Query;

/**
 * Keeps debugging text out of the script. TeaVM has to assume that any object in a list may be
 * printed, and so keeps its {@code toString} and all that this needs, Unicode tables included.
 * Digits and UTF-8 are left to the browser.
 */
final class LeanText implements ClassHolderTransformer {
  static final String NO_TO_STRING = "No toString in the browser";

  private static final String BUILDER = "java.lang.AbstractStringBuilder";
  private static final MethodDescriptor TO_STRING = new MethodDescriptor("toString", String.class);

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    MethodHolder toString = type.getMethod(TO_STRING);
    if (toString != null && isOnlyForDebugging(type, toString)) {
      ProgramEmitter body = ProgramEmitter.create(toString, context.getHierarchy());
      body.construct(UnsupportedOperationException.class, body.constant(NO_TO_STRING)).raise();
    }
    if (type.getName().equals(Object.class.getName())
        || type.getName().equals(Class.class.getName())) {
      // The originals print the name of the class, so the script would hold all those names.
      ProgramEmitter.create(toString, context.getHierarchy()).constant("an object").returnValue();
    }
    if (type.getName().equals(BUILDER)) {
      insertDoubleText(type, context);
    }
    if (type.getName().equals(Query.class.getName())) {
      useBrowserUtf8(type, new MethodDescriptor("toUtf8", String.class, byte[].class), context);
      useBrowserUtf8(type, new MethodDescriptor("fromUtf8", byte[].class, String.class), context);
    }
  }

  private static void useBrowserUtf8(
      ClassHolder type, MethodDescriptor method, ClassHolderTransformerContext context) {
    ProgramEmitter body = ProgramEmitter.create(type.getMethod(method), context.getHierarchy());
    body.invoke(
            new MethodReference(BrowserUtf8.class.getName(), method),
            body.var(1, method.parameterType(0)))
        .returnValue();
  }

  /** JOML's, and the one that javac writes for a record, which it marks as final. */
  private static boolean isOnlyForDebugging(ClassHolder type, MethodHolder toString) {
    return type.getName().startsWith("org.joml.")
        || ("java.lang.Record".equals(type.getParent())
            && toString.hasModifier(ElementModifier.FINAL));
  }

  /** Every double that becomes text passes through {@code insert(int, double)}. */
  private static void insertDoubleText(ClassHolder type, ClassHolderTransformerContext context) {
    ValueType builder = ValueType.object(BUILDER);
    MethodHolder insert =
        type.getMethod(
            new MethodDescriptor("insert", ValueType.INTEGER, ValueType.DOUBLE, builder));
    ProgramEmitter body = ProgramEmitter.create(insert, context.getHierarchy());
    body.var(0, builder)
        .invokeSpecial(
            "insert",
            builder,
            body.var(1, int.class),
            body.invoke(DoubleText.class, "of", String.class, body.var(2, double.class)))
        .returnValue();
  }
}

package rasterscape.teavm;

import java.util.function.Supplier;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;

/** Replaces the few JOML methods that need parts of the JDK which a browser lacks. */
final class PortableJoml implements ClassHolderTransformer {
  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("org.joml.")) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      Supplier<ProgramEmitter> newBody =
          () -> ProgramEmitter.create(method, context.getHierarchy());
      switch (type.getName() + "." + method.getName()) {
        case "org.joml.MemUtil.createInstance" ->
            // The alternative uses sun.misc.Unsafe.
            newBody.get().construct("org.joml.MemUtil$MemUtilNIO").returnValue();
        case "org.joml.Math.fma" -> multiplyAndAdd(newBody.get(), method.getResultType());
        case "org.joml.Options.<clinit>" ->
            // This reads system properties and brings in java.text. Every option stays off.
            newBody.get().exit();
        case "org.joml.Math.<clinit>" ->
            // Tables and coefficients for those options.
            newBody.get().exit();
        case "org.joml.Runtime.hasFloatToRawIntBits",
            "org.joml.Runtime.hasDoubleToRawLongBits",
            "org.joml.Runtime.hasLongRotateLeft" ->
            // These ask by reflection.
            newBody.get().constant(1).returnValue();
        case "org.joml.Runtime.hasMathFma" -> newBody.get().constant(0).returnValue();
        default -> {}
      }
    }
  }

  /** {@code a * b + c} with two roundings, which is JOML's default on the JVM too. */
  private static void multiplyAndAdd(ProgramEmitter body, ValueType number) {
    body.var(1, number).mul(body.var(2, number)).add(body.var(3, number)).returnValue();
  }
}

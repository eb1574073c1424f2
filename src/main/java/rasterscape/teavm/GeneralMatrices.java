package rasterscape.teavm;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.Variable;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.PutFieldInstruction;

/**
 * Lets JOML know nothing about its matrices. It notes which are affine, a translation and so on,
 * and has a version of most operations for each kind. The general one gives the same but for
 * rounding.
 */
final class GeneralMatrices implements ClassHolderTransformer {
  private static final String PROPERTIES = "properties";

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("org.joml.")) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() != null) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          block.forEach(GeneralMatrices::forget);
        }
      }
    }
  }

  private static void forget(Instruction step) {
    if (step instanceof GetFieldInstruction get
        && get.getField().getFieldName().equals(PROPERTIES)) {
      step.replace(zero(get.getReceiver()));
    } else if (step instanceof InvokeInstruction call
        && call.getMethod().getName().equals(PROPERTIES)
        && call.getReceiver() != null) {
      step.replace(zero(call.getReceiver()));
    } else if (step instanceof PutFieldInstruction put
        && put.getField().getFieldName().equals(PROPERTIES)) {
      step.delete();
    }
  }

  private static Instruction zero(Variable receiver) {
    IntegerConstantInstruction zero = new IntegerConstantInstruction();
    zero.setReceiver(receiver);
    return zero;
  }
}

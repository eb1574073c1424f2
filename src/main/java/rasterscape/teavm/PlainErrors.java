package rasterscape.teavm;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;

/** Throws a Java exception inside a plain {@code Error}, which brings the stack trace. */
final class PlainErrors {
  private static final String RUNTIME =
      """
      var $rt_fillNativeException = exception => {},
      $rt_fillStack = (error, exception) => {},
      $rt_exception = exception => {
        if (!exception.$jsException) {
          exception.$jsException = new Error($rt_throwableMessage(exception));
          exception.$jsException[$rt_javaExceptionProp] = exception;
        }
        return exception.$jsException;
      };
      """;

  private PlainErrors() {}

  static void apply(Script script) {
    script.define(RUNTIME);
    for (Node action : script.actions()) {
      if (action.isIf() && !Js.mentions(action, "JavaError").isEmpty()) {
        action.detach();
      }
    }
    // As a statement, it shows the later passes that the code after it does not run.
    for (Node call : Js.all(script.root(), node -> Js.isCallOf(node, "$rt_throw"))) {
      if (call.getParent().isExprResult()) {
        call.getParent()
            .replaceWith(IR.throwNode(Template.fill("$rt_exception(A)", call.getLastChild())));
      }
    }
  }
}

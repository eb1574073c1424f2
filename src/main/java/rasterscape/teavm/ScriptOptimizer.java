package rasterscape.teavm;

import com.google.javascript.jscomp.AbstractCommandLineRunner;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CustomPassExecutionTime;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.VariableRenamingPolicy;
import com.google.javascript.jscomp.WarningLevel;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;

/** Makes TeaVM's script small: by our own passes, and by Closure Compiler in between. */
final class ScriptOptimizer {
  /** In nodes of the syntax tree. */
  private static final int LARGEST_INLINING_FUNCTION = 150;

  private ScriptOptimizer() {}

  /** The result declares short names at its top level, so it belongs inside a function. */
  static String optimize(String program) throws IOException {
    try {
      LeanScript lean = LeanScript.of(program);
      return tighten(minify(lean.source(), VariableRenamingPolicy.LOCAL), lean.shortMemberNames());
    } catch (UnknownFormException e) {
      System.out.println(
          "The script is much larger than it could be, because of " + e.getMessage());
      return minify(program, VariableRenamingPolicy.ALL);
    }
  }

  /** Takes Closure Compiler's output, in which the top level still has TeaVM's names. */
  static String tighten(String minified, Map<String, String> shortMemberNames) {
    Script script = new Script(minified);
    Node root = script.root();
    simplify(script);
    MemberNames.shorten(root, shortMemberNames);
    Functions.tighten(root);
    Texts.gather(root);
    ShortNames.apply(root);
    Neighbors.apply(root);
    // Once more, so that the names count up in the new order.
    ShortNames.apply(root);
    Declarations.joinTopLevel(root);
    LocalNames.apply(root);
    Declarations.tighten(root);
    Functions.spareDeclarations(root);
    return "'use strict';" + Js.print(root);
  }

  static void simplify(Script script) {
    Declarations.tighten(script.root());
    Constants.apply(script);
    InPlaceCalls.apply(script);
    // Each of these makes work for the others.
    for (int round = 0; round < 2; round++) {
      Idioms.apply(script.root());
      Forwarding.apply(script);
      Declarations.tighten(script.root());
    }
    Idioms.apply(script.root());
  }

  static String minify(String program, VariableRenamingPolicy renaming) throws IOException {
    Compiler.setLoggingLevel(Level.OFF);
    Compiler compiler = new Compiler();
    List<SourceFile> browser =
        AbstractCommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER);
    List<SourceFile> sources = List.of(SourceFile.fromCode("module.js", program));
    if (!compiler.compile(browser, sources, options(renaming)).success) {
      throw new IllegalStateException("Cannot optimize the script: " + compiler.getErrors());
    }
    return compiler.toSource();
  }

  /** Closure's advanced level would also rename the properties that host pages use. */
  private static CompilerOptions options(VariableRenamingPolicy renaming) {
    CompilerOptions options = Js.options();
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setWrappedOutputOptimizations(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    // Closure does not know every global of today's browsers.
    options.setWarningLevel(DiagnosticGroups.UNDEFINED_VARIABLES, CheckLevel.OFF);

    options.setVariableRenaming(renaming);
    options.setEmitUseStrict(true);
    // In a long function, inlined code gets other variables and compresses worse than on its own.
    options.setMaxFunctionSizeAfterInlining(LARGEST_INLINING_FUNCTION);
    options.addCustomPass(CustomPassExecutionTime.BEFORE_CHECKS, (externs, root) -> prepare(root));
    return options;
  }

  private static void prepare(Node script) {

    NodeUtil.visitPreOrder(script, ScriptOptimizer::letToVar);
  }

  /** Outside of blocks the two mean the same, but Closure merges only variables of one kind. */
  private static void letToVar(Node node) {
    if (node.isLet() && (node.getParent().isScript() || node.getGrandparent().isFunction())) {
      node.setToken(Token.VAR);
    }
  }
}

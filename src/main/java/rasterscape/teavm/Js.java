package rasterscape.teavm;

import com.google.javascript.jscomp.CodePrinter;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads, searches and prints JavaScript, as Closure Compiler's syntax trees. */
final class Js {
  private Js() {}

  static Node parse(String source) {
    Compiler compiler = new Compiler();
    compiler.initOptions(options());
    Node script = compiler.parse(SourceFile.fromCode("script.js", source));
    if (compiler.hasErrors()) {
      throw new IllegalStateException("Cannot parse the script: " + compiler.getErrors());
    }
    return script;
  }

  static String print(Node node) {
    return new CodePrinter.Builder(node).setCompilerOptions(options()).build();
  }

  /** Prints one line of ASCII, which reads the same in a page of any encoding. */
  static CompilerOptions options() {
    CompilerOptions options = new CompilerOptions();
    options.setLanguage(CompilerOptions.LanguageMode.ECMASCRIPT_2020);
    options.setEmitUseStrict(false);
    options.setOutputCharset(StandardCharsets.US_ASCII);
    options.setTrustedStrings(true);
    options.setLineLengthThreshold(Integer.MAX_VALUE);
    return options;
  }

  /** Children come before their parents, which is also the order in which operands are run. */
  static List<Node> all(Node root, Predicate<Node> test) {
    List<Node> found = new ArrayList<>();
    collect(root, test, found);
    return found;
  }

  private static void collect(Node node, Predicate<Node> test, List<Node> found) {
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child, test, found);
    }
    if (test.test(node)) {
      found.add(node);
    }
  }

  static boolean has(Node root, Predicate<Node> test) {
    for (Node child = root.getFirstChild(); child != null; child = child.getNext()) {
      if (has(child, test)) {
        return true;
      }
    }
    return test.test(root);
  }

  static List<Node> children(Node parent) {
    return siblingsFrom(parent.getFirstChild());
  }

  static List<Node> siblingsFrom(@Nullable Node first) {
    List<Node> siblings = new ArrayList<>();
    for (Node node = first; node != null; node = node.getNext()) {
      siblings.add(node);
    }
    return siblings;
  }

  static Node block(List<Node> statements) {
    Node block = IR.block();
    statements.forEach(statement -> block.addChildToBack(loose(statement)));
    return block;
  }

  /** Takes the node out of its tree, if it is in one. */
  static Node loose(Node node) {
    return node.hasParent() ? node.detach() : node;
  }

  /** Puts a block's statements in the place of one statement. */
  static void splice(Node statement, Node block) {
    children(block).forEach(child -> child.detach().insertBefore(statement));
    statement.detach();
  }

  static boolean isName(Node node, String name) {
    return node.isName() && node.getString().equals(name);
  }

  static boolean isProperty(Node node, String name) {
    return node.isGetProp() && node.getString().equals(name);
  }

  static boolean isCallOf(Node node, String function) {
    return node.isCall() && isName(node.getFirstChild(), function);
  }

  static boolean isCallee(Node node) {
    return node.getParent().isCall() && node.getPrevious() == null;
  }

  /** Whether this variable, property or element is what an assignment, ++ or -- changes. */
  static boolean isTarget(Node node) {
    Node parent = node.getParent();
    return parent != null
        && node.getPrevious() == null
        && (NodeUtil.isAssignmentOp(parent) || parent.isInc() || parent.isDec());
  }

  /** The variable that a statement like {@code x = 1;} sets, or else an empty string. */
  static String variableSetBy(Node statement) {
    boolean sets =
        statement.isExprResult()
            && statement.getFirstChild().isAssign()
            && statement.getFirstFirstChild().isName();
    return sets ? statement.getFirstFirstChild().getString() : "";
  }

  /** The right side of a statement that is an assignment. */
  static Node valueSetBy(Node statement) {
    return statement.getFirstChild().getLastChild();
  }

  static List<Node> mentions(Node root, String name) {
    return all(root, node -> isName(node, name));
  }

  static boolean isLoop(Node node) {
    return NodeUtil.isLoopStructure(node);
  }

  /** The parameters and variables of a function, and of the functions in it. */
  static Set<String> locals(Node function) {
    Set<String> names = new HashSet<>();
    all(function, Js::isDeclared).forEach(name -> names.add(name.getString()));
    return names;
  }

  static boolean isDeclared(Node node) {
    Node parent = node.getParent();
    return node.isName()
        && parent != null
        && (parent.isParamList()
            || parent.isRest()
            || (parent.isDefaultValue() && node.getPrevious() == null)
            || parent.isCatch()
            || NodeUtil.isNameDeclaration(parent));
  }

  /** Adds a variable to the function around a node. */
  static void declare(String name, Node within) {
    Node function = NodeUtil.getEnclosingFunction(within);
    Node body = function.getLastChild();
    if (!body.isBlock()) {
      function.addChildToBack(IR.block(IR.returnNode(body.detach())));
    }
    function.getLastChild().addChildToFront(IR.var(IR.name(name)));
  }

  /** Appends a suffix to a function's own names, so that its code can move into another. */
  static void renameLocals(Node function, String suffix) {
    Set<String> locals = locals(function);
    for (Node name : all(function, node -> node.isName() && locals.contains(node.getString()))) {
      name.setString(name.getString() + suffix);
    }
  }

  /** The nodes of a function, in the order of the text. An inner function counts as one node. */
  static List<Node> own(Node function) {
    List<Node> found = new ArrayList<>();
    siblingsFrom(function.getSecondChild()).forEach(part -> collectOwn(part, found));
    return found;
  }

  private static void collectOwn(Node node, List<Node> found) {
    found.add(node);
    if (!node.isFunction()) {
      children(node).forEach(child -> collectOwn(child, found));
    }
  }

  /** The names that a function, or one in it, takes from outside. */
  static Set<String> borrowed(Node function) {
    Set<String> names = new HashSet<>();
    List<Node> own = own(function);
    own.stream().filter(Node::isName).forEach(name -> names.add(name.getString()));
    own.stream().filter(Node::isFunction).forEach(inner -> names.addAll(borrowed(inner)));
    own.stream().filter(Js::isDeclared).forEach(name -> names.remove(name.getString()));
    return names;
  }

  /** Removes an expression that is a statement, or one part of a sequence. */
  static void removePart(Node part) {
    Node parent = part.getParent();
    part.detach();
    if (parent.isExprResult()) {
      NodeUtil.removeChild(parent.getParent(), parent);
    } else {
      parent.replaceWith(parent.removeFirstChild());
    }
  }
}

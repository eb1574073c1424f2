package rasterscape.teavm;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teavm.rhino.javascript.Context;

/** Small scripts in TeaVM's form. */
final class Scripts {
  private static final String BASE =
      """
      function jl_Object() { this.$id$ = 0; }
      function jl_String() { jl_Object.call(this); this.$hashCode3 = 0; }
      let jl_Object_equals = (a, b) => a === b, jl_Object_hashCode = a => 1,
      jl_String_equals = (a, b) => 1, jl_Record = $rt_classWithoutFields(),
      $rt_meta = 0, $rt_arraycls = 0;
      $rt_metadata([jl_Object, 0, 0, [], 1, 0, 0,
          ["$equals", $rt_wrapFunction1(jl_Object_equals), "$hashCode", $rt_wrapFunction0(jl_Object_hashCode)],
        jl_String, 0, jl_Object, [], 1, 0, 0, ["$equals", $rt_wrapFunction1(jl_String_equals)],
        jl_Record, 0, jl_Object, [], 1, 0, 0, 0]);
      """;

  private Scripts() {}

  /** With {@code Object}, {@code String} and {@code Record}, and its classes read. */
  static Script of(String source) {
    Script script = new Script(BASE + source);
    ClassReader.read(script);
    return script;
  }

  /** A class and its row in the table. Each field begins as null, and a method is Type_method. */
  static String type(String name, String parent, List<String> fields, String... methods) {
    String defaults =
        fields.stream().map(field -> "this.$" + field + " = null;").collect(Collectors.joining());
    String table =
        Stream.of(methods)
            .map(method -> "'$%s', $rt_wrapFunction1(%s_%1$s)".formatted(method, name))
            .collect(Collectors.joining(","));
    return "function %s() { %s.call(this); %s } $rt_metadata([%1$s, 0, %2$s, [], 1, 0, 0, [%s]]);"
        .formatted(name, parent, defaults, table);
  }

  static String print(Script script, String name) {
    return Js.print(script.value(name));
  }

  /** Without temporaries and without the list of variables. */
  static String printTidy(Script script, String name) {
    LeanScript.tidy(script.value(name), script::defines, new Surroundings(script));
    return print(script, name).replaceAll("(let|var) [\\w$,]+;", "");
  }

  /** In the JavaScript engine that TeaVM brings along. */
  static String run(String program) {
    try (Context context = Context.enter()) {
      context.setLanguageVersion(Context.VERSION_ES6);
      context.setOptimizationLevel(-1);
      return context
          .evaluateString(context.initSafeStandardObjects(), program, "test", 1, null)
          .toString();
    }
  }
}

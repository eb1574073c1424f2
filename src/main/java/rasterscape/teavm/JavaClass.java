package rasterscape.teavm;

import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Map;

/**
 * A class or interface, by its name in TeaVM's script.
 *
 * @param parent empty for {@code Object}
 * @param fields its own, each with its default value
 * @param methods for each virtual method, the function that takes the receiver and the arguments
 */
record JavaClass(
    String name,
    String parent,
    List<String> interfaces,
    Map<String, Node> fields,
    Map<String, String> methods) {
  static final String OBJECT = "jl_Object";
  static final String STRING = "jl_String";
}

package rasterscape.teavm;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import rasterscape.base.Resources;

/**
 * Turns {@link Resources#text} into a choice among string constants. TeaVM's own support for
 * resources writes base64, which compresses badly.
 */
final class InlineResources implements ClassHolderTransformer {
  /** The editor shows these, so they keep their comments and spaces. */
  private static final String EXAMPLES = "shaders/examples";

  private static final List<String> FOLDERS = List.of("shaders", EXAMPLES, "web");
  private static final List<String> ENDINGS = List.of(".glsl", ".vert", ".frag", ".css");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().equals(Resources.class.getName())) {
      return;
    }
    MethodHolder method = type.getMethod(new MethodDescriptor("text", String.class, String.class));
    ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
    ValueEmitter wanted = body.var(1, String.class);
    for (String path : FOLDERS.stream().flatMap(InlineResources::pathsIn).toList()) {
      String source = Resources.text(path);
      String text =
          path.startsWith(EXAMPLES)
              ? source
              : path.endsWith(".css") ? Minifier.css(source) : Minifier.glsl(source);
      ValueEmitter matches =
          wanted.invokeVirtual("equals", boolean.class, body.constant(path).cast(Object.class));
      body.when(matches.isTrue()).thenDo(() -> body.constant(text).returnValue());
    }
    body.construct(IllegalArgumentException.class, wanted).raise();
  }

  private static Stream<String> pathsIn(String folder) {
    URL url = Resources.class.getResource("/" + folder);
    if (url == null) {
      return Stream.empty();
    }
    try (Stream<Path> files = Files.list(Path.of(url.toURI()))) {
      return files
          .map(file -> folder + "/" + file.getFileName())
          .filter(path -> ENDINGS.stream().anyMatch(path::endsWith))
          .sorted()
          .toList()
          .stream();
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot list " + url, e);
    }
  }
}

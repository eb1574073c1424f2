package rasterscape.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.backend.javascript.JavaScriptTarget;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;
import rasterscape.teavm.SiteBuilder;

/** Compiles {@link RayEntry} as the build compiles the page: by TeaVM, and then our own stages. */
final class RayScript {
  private RayScript() {}

  static byte[] compile() throws IOException {
    Path folder = Bench.OUTPUT.resolve("rays");
    Files.createDirectories(folder.resolve("classes"));
    JavaScriptTarget target = new JavaScriptTarget();
    target.setObfuscated(false);
    target.setModuleType(JSModuleType.COMMON_JS);
    ClassLoader loader = RayScript.class.getClassLoader();
    ReferenceCache references = new ReferenceCache();
    ClasspathResourceProvider resources = new ClasspathResourceProvider(loader);
    TeaVM compiler =
        new TeaVMBuilder(target)
            .setReferenceCache(references)
            .setClassLoader(loader)
            .setResourceProvider(resources)
            .setClassSource(
                new PreOptimizingClassHolderSource(
                    new ClasspathClassHolderSource(resources, references, loader)))
            .build();
    compiler.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    compiler.installPlugins();
    compiler.setEntryPoint(RayEntry.class.getName());
    compiler.build(Files.createDirectories(folder.resolve("teavm")).toFile(), "module.js");
    assertThat(compiler.getProblemProvider().getSevereProblems()).isEmpty();
    SiteBuilder.main(new String[] {".", folder.toString(), "2000", "true"});
    return Files.readAllBytes(folder.resolve("web/rasterscape.js"));
  }
}

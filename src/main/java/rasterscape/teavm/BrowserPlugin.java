package rasterscape.teavm;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.StringConcatFactory;
import org.teavm.classlib.impl.JCLPlugin;
import org.teavm.model.MethodReference;
import org.teavm.vm.spi.After;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** What TeaVM changes in our program. TeaVM finds this class through META-INF/services. */
@After(JCLPlugin.class)
public final class BrowserPlugin implements TeaVMPlugin {
  private static final MethodReference CONCATENATION =
      new MethodReference(
          StringConcatFactory.class,
          "makeConcatWithConstants",
          MethodHandles.Lookup.class,
          String.class,
          MethodType.class,
          String.class,
          Object[].class,
          CallSite.class);

  @Override
  public void install(TeaVMHost host) {
    host.add(new PortableJoml());
    host.add(new GeneralMatrices());
    host.add(new LeanText());
    host.add(new InlineResources());
    host.add(CONCATENATION, new Concatenation());
  }
}

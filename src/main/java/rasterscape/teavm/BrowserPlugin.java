package rasterscape.teavm;

import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** What TeaVM changes in our program. TeaVM finds this class through META-INF/services. */
public final class BrowserPlugin implements TeaVMPlugin {
  @Override
  public void install(TeaVMHost host) {
    host.add(new PortableJoml());
    host.add(new LeanText());
    host.add(new InlineResources());
  }
}

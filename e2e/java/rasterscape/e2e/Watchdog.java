package rasterscape.e2e;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Ends the wait for a page that is caught in a loop. Such a page runs no timer, and Playwright has
 * no time limit on keys or scripts, so the processes of the test browser's pages are ended.
 */
final class Watchdog {
  private final List<ProcessHandle> pages = new ArrayList<>();
  private final Duration patience;

  /** Watches the pages that the browser has now. */
  Watchdog(Browser browser, Duration patience) {
    this.patience = patience;
    CDPSession devTools = browser.newBrowserCDPSession();
    Set<Long> ids = new HashSet<>();
    for (JsonElement entry :
        devTools.send("SystemInfo.getProcessInfo").getAsJsonArray("processInfo")) {
      JsonObject process = entry.getAsJsonObject();
      if (process.get("type").getAsString().equals("renderer")) {
        ids.add(process.get("id").getAsLong());
      }
    }
    devTools.detach();
    ProcessHandle.current()
        .descendants()
        .filter(own -> ids.contains(own.pid()))
        .forEach(pages::add);
  }

  /** Does the work, and fails if that outlasts the patience. */
  void guard(Runnable work) {
    CompletableFuture<Boolean> hung =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, patience.toMillis(), TimeUnit.MILLISECONDS);
    hung.thenAccept(
        late -> {
          if (late) {
            pages.forEach(ProcessHandle::destroyForcibly);
          }
        });
    try {
      work.run();
    } catch (RuntimeException failure) {
      if (hung.complete(false)) {
        throw failure;
      }
    } finally {
      hung.complete(false);
    }
    if (hung.join()) {
      throw new AssertionError("The page hangs: no answer in " + patience.toSeconds() + " s");
    }
  }
}

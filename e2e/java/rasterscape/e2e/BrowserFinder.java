package rasterscape.e2e;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds a Chromium to test in, and installs one if there is none.
 *
 * @param environment the environment variables
 * @param usualPlaces where browsers are installed outside PATH
 * @param download where Playwright puts the browser that it downloads
 * @param isRoot whether packages can be installed without sudo
 * @param succeeds runs a command, and tells whether it succeeded
 */
record BrowserFinder(
    Map<String, String> environment,
    List<Path> usualPlaces,
    Path download,
    boolean isRoot,
    Predicate<List<String>> succeeds) {
  static final String SETTING = "RASTERSCAPE_BROWSER";
  static final String SKIP_DOWNLOAD = "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD";

  private static final int PATIENCE_MINUTES = 15;
  private static final List<String> NAMES =
      List.of(
          "chromium",
          "chromium-browser",
          "google-chrome",
          "google-chrome-stable",
          "microsoft-edge");
  private static final List<String> MAC_AND_WINDOWS =
      List.of(
          "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
          "/Applications/Chromium.app/Contents/MacOS/Chromium",
          "C:/Program Files/Google/Chrome/Application/chrome.exe",
          "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe");
  private static final Map<String, List<String>> PACKAGE_MANAGERS =
      Map.of(
          "apt-get", List.of("apt-get update", "apt-get install -y chromium"),
          "dnf", List.of("dnf install -y chromium"),
          "zypper", List.of("zypper --non-interactive install chromium"),
          "pacman", List.of("pacman -S --noconfirm chromium"));

  static BrowserFinder onThisComputer(Path download) {
    Map<String, String> environment = new HashMap<>(System.getenv());
    Optional.ofNullable(System.getProperty("rasterscape.browser"))
        .ifPresent(browser -> environment.put(SETTING, browser));
    return new BrowserFinder(
        environment,
        MAC_AND_WINDOWS.stream().map(Path::of).toList(),
        download,
        System.getProperty("user.name").equals("root"),
        BrowserFinder::run);
  }

  Path find() {
    String setting = environment.getOrDefault(SETTING, "");
    if (!setting.isEmpty()) {
      return Optional.of(Path.of(setting))
          .filter(BrowserFinder::isProgram)
          .or(() -> onPath(setting))
          .orElseThrow(
              () ->
                  new IllegalStateException(
                      "The browser is set to " + setting + ": not a program"));
    }
    return installed()
        .or(this::downloaded)
        .or(this::fromPackageManager)
        .orElseThrow(() -> new IllegalStateException(advice()));
  }

  private Optional<Path> installed() {
    return Stream.concat(
            NAMES.stream().flatMap(name -> onPath(name).stream()), usualPlaces.stream())
        .filter(BrowserFinder::isProgram)
        .findFirst();
  }

  private Optional<Path> downloaded() {
    if (!isProgram(download) && !environment.containsKey(SKIP_DOWNLOAD)) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      String classPath = System.getProperty("java.class.path");
      String playwright = "com.microsoft.playwright.CLI";
      succeeds.test(
          List.of(java, "-cp", classPath, playwright, "install", "--no-shell", "chromium"));
    }
    // On a bare Linux, the download lacks the system libraries that it needs to start.
    boolean isLinux = System.getProperty("os.name").equals("Linux");
    return Optional.of(download)
        .filter(BrowserFinder::isProgram)
        .filter(path -> !isLinux || succeeds.test(List.of(path.toString(), "--version")));
  }

  private Optional<Path> fromPackageManager() {
    for (String command : installCommands()) {
      // With -n, sudo fails where it would ask for a password.
      succeeds.test(List.of(((isRoot ? "" : "sudo -n ") + command).split(" ")));
    }
    return installed();
  }

  private List<String> installCommands() {
    return PACKAGE_MANAGERS.keySet().stream()
        .sorted()
        .filter(manager -> onPath(manager).isPresent())
        .findFirst()
        .map(PACKAGE_MANAGERS::get)
        .orElse(List.of());
  }

  private String advice() {
    List<String> commands = installCommands();
    return "The browser tests need Chromium, and none could be found or installed. "
        + (commands.isEmpty()
            ? "Install Google Chrome from https://www.google.com/chrome/"
            : "Run \"sudo " + String.join(" && sudo ", commands) + "\"")
        + ", or name a Chromium, Chrome or Edge with -Drasterscape.browser=PATH or "
        + SETTING
        + ".";
  }

  private Optional<Path> onPath(String name) {
    return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  private static boolean isProgram(Path path) {
    return Files.isRegularFile(path) && Files.isExecutable(path);
  }

  private static boolean run(List<String> command) {
    try {
      // The test runner talks to Maven over this process's own output.
      Path log = Path.of("target", "browser-install.log");
      System.err.println("Getting a browser (see " + log + "): " + String.join(" ", command));
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
      builder.environment().put("DEBIAN_FRONTEND", "noninteractive");
      Process process = builder.start();
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        process.destroy();
        return false;
      }
      return process.exitValue() == 0;
    } catch (IOException e) {
      System.err.println(e.getMessage());
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}

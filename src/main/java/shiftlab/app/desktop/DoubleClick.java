package shiftlab.app.desktop;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import shiftlab.db.DataFolder;

/**
 * Tells whether the jar was started from a file manager, where nobody sees what is printed, and
 * picks the data folder for such a start.
 */
public final class DoubleClick {
  private DoubleClick() {}

  public static boolean hasStartedUs() {
    return jar().isPresent() && !hasConsole() && hasDesktop();
  }

  /**
   * System.console() will not do: it is also null for a script that redirects the output, and such
   * a script wants no window.
   */
  private static boolean hasConsole() {
    if (System.getProperty("os.name").startsWith("Windows")) {
      String program = ProcessHandle.current().info().command().orElse("");
      return !program.toLowerCase(Locale.ROOT).endsWith("javaw.exe");
    }
    try (InputStream ignored = new FileInputStream("/dev/tty")) {
      return true;
    } catch (IOException noTerminal) {
      return false;
    }
  }

  public static boolean hasDesktop() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError noDisplayOrNoLibrary) {
      return false;
    }
  }

  public static Path dataFolder(Path name) {
    Path current = Path.of("").toAbsolutePath();
    return dataFolder(
        name,
        List.of(current, jar().map(Path::getParent).orElse(current)),
        Path.of(System.getProperty("user.home")));
  }

  /**
   * Prefers a place that already holds data, and then one that can be written. A file manager may
   * start the jar with any current folder, even a system one.
   */
  static Path dataFolder(Path name, List<Path> places, Path lastResort) {
    return places.stream()
        .filter(place -> new DataFolder(place.resolve(name)).holdsData())
        .findFirst()
        .or(() -> places.stream().filter(Files::isWritable).findFirst())
        .orElse(lastResort)
        .resolve(name);
  }

  private static Optional<Path> jar() {
    try {
      URI code = DoubleClick.class.getProtectionDomain().getCodeSource().getLocation().toURI();
      return Optional.of(Path.of(code)).filter(Files::isRegularFile);
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}

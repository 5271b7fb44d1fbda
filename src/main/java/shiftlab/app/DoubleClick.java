package shiftlab.app;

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

/** A start of the jar from a file manager, where nobody sees what is printed. */
final class DoubleClick {
  private DoubleClick() {}

  static boolean hasStartedUs() {
    return jar().isPresent() && !hasConsole() && hasDesktop();
  }

  /** Not System.console(): a script that redirects the output has none, and wants no window. */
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

  static boolean hasDesktop() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError noDisplayOrNoLibrary) {
      return false;
    }
  }

  static Path dataFolder() {
    Path current = Path.of("").toAbsolutePath();
    return dataFolder(
        List.of(current, jar().map(Path::getParent).orElse(current)),
        Path.of(System.getProperty("user.home")));
  }

  /**
   * The commands use the current folder, but a file manager may start the jar anywhere, even in a
   * folder of the system's.
   */
  static Path dataFolder(List<Path> places, Path lastResort) {
    return places.stream()
        .filter(place -> new DataFolder(place.resolve(DataOption.USUAL)).holdsData())
        .findFirst()
        .or(() -> places.stream().filter(Files::isWritable).findFirst())
        .orElse(lastResort)
        .resolve(DataOption.USUAL);
  }

  private static Optional<Path> jar() {
    try {
      URI code = Main.class.getProtectionDomain().getCodeSource().getLocation().toURI();
      return Optional.of(Path.of(code)).filter(Files::isRegularFile);
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}

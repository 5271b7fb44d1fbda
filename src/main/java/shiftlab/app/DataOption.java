package shiftlab.app;

import java.nio.file.Path;
import java.time.Clock;
import picocli.CommandLine.Option;
import shiftlab.db.DataFolder;

/** The option {@code --data}, which the commands that work on stored data share. */
final class DataOption {
  static final Path USUAL = Path.of("shiftlab-data");

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder. Default: ${DEFAULT-VALUE}.")
  private Path path = USUAL;

  DataFolder folder() {
    return new DataFolder(path);
  }

  /** The folder, which must hold data: a mistyped name must not pass for an empty site. */
  DataFolder existing() {
    if (!folder().holdsData()) {
      throw new CommandFailure(
          "there is no Shiftlab data in " + path + ". Name the folder with --data.");
    }
    return folder();
  }

  Wiring openExisting() {
    existing().upgradeUnlessServed();
    return Wiring.open(folder(), Clock.systemUTC());
  }
}

package shiftlab.app;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shiftlab.db.DataFolder;

/** Puts a backup in the data's place. */
@Command(
    name = "restore",
    description = "Put a backup into the data folder. Stop the server first.")
final class RestoreCommand extends TerminalCommand {
  @Mixin private DataOption data = new DataOption();

  @Parameters(
      paramLabel = "FILE",
      description =
          "A backup, or a stopped or crashed site's shiftlab.db with its -wal file beside it.")
  private Path backup = Path.of("");

  @Option(
      names = "--replace",
      description = "Replace the data that the folder holds. A copy of it is kept under backups/.")
  private boolean replace;

  @Override
  public void run() {
    DataFolder folder = data.folder();
    if (folder.holdsData() && !replace) {
      throw new CommandFailure(
          folder.path()
              + " holds data already. Add --replace to replace it, or choose another --data.");
    }
    boolean nothingToReplace = replace && !folder.holdsData();
    folder.restore(backup).ifPresent(kept -> println("The replaced data is kept in " + kept));
    println("Restored " + backup + " into " + folder.path());
    if (nothingToReplace) {
      warn(
          "there was no data to replace in "
              + folder.path().toAbsolutePath()
              + ". If your site's data is elsewhere, name its folder with --data.");
    }
  }
}

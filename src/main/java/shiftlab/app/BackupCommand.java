package shiftlab.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Copies the data into one file. */
@Command(
    name = "backup",
    description = "Copy all the data into one file. It works while the server runs.")
final class BackupCommand extends TerminalCommand {
  @Mixin private DataOption data = new DataOption();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "A new file. Default: a dated one under backups/ in the data folder.")
  private @Nullable Path output;

  @Override
  public void run() {
    Path copy = output;
    if (copy == null) {
      copy = data.existing().backUp("backup");
    } else {
      data.existing().backUpTo(copy);
    }
    println("Backed up to " + copy);
  }
}

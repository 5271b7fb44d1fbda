package shiftlab.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import shiftlab.app.desktop.DoubleClick;
import shiftlab.app.desktop.NetworkAddress;
import shiftlab.db.DataFolder;

/** The command {@code desktop}, which a double click on the jar also runs. */
@Command(
    name = "desktop",
    description =
        "Serve the pages with a small window, and open the browser, as a double click on the jar does.")
final class DesktopCommand extends TerminalCommand {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder. Default: shiftlab-data, here or beside the jar.")
  private @Nullable Path data;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; if it is taken, the next free one. Default: ${DEFAULT-VALUE}.")
  private int port = ServerOptions.USUAL_PORT;

  @Override
  public void run() {
    if (!DoubleClick.hasDesktop()) {
      throw new CommandFailure("Java finds no desktop to show a window on. Use 'shiftlab serve'.");
    }
    Path folder =
        data == null ? DoubleClick.dataFolder(DataOption.USUAL) : data.toAbsolutePath().normalize();
    new DesktopSite(new DataFolder(folder), port, terminal(), NetworkAddress::all).open();
  }
}

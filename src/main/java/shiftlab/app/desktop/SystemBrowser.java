package shiftlab.app.desktop;

import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.TimeUnit;

/** Opens a link in the user's own browser. */
public final class SystemBrowser {
  private static final int REFUSAL_WAIT_SECONDS = 3;

  private SystemBrowser() {}

  /** On Linux, Java's own way works only with GNOME's libraries. */
  public static boolean open(String link) {
    return (System.getProperty("os.name").equals("Linux") && byXdgOpen(link)) || byJava(link);
  }

  /** Under some desktops xdg-open lasts as long as the browser. */
  private static boolean byXdgOpen(String link) {
    try {
      Process opener =
          new ProcessBuilder("xdg-open", link)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      return !opener.waitFor(REFUSAL_WAIT_SECONDS, TimeUnit.SECONDS) || opener.exitValue() == 0;
    } catch (IOException notInstalled) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static boolean byJava(String link) {
    try {
      Desktop.getDesktop().browse(URI.create(link));
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}

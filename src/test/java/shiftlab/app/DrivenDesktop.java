package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Component;
import java.awt.Container;
import java.awt.Robot;
import java.awt.Window;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import shiftlab.app.desktop.NetworkAddress;
import shiftlab.db.DataFolder;

/**
 * The desktop site with a loopback address for its network. Each line of input is the text of a
 * button to press, a PNG file for a picture of the window, a backup to restore, or "read".
 */
public final class DrivenDesktop {
  static final String NETWORK = "127.0.0.2";

  private DrivenDesktop() {}

  public static void main(String[] arguments) throws Exception {
    DesktopSite site =
        new DesktopSite(
            new DataFolder(Path.of("shiftlab-data").toAbsolutePath()),
            0,
            Terminal.system(),
            () -> List.of(new NetworkAddress(NETWORK, "wlan0")));
    site.open();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.endsWith(".png")) {
        Robot robot = new Robot();
        robot.waitForIdle();
        File partial = new File(line + ".partial");
        ImageIO.write(
            robot.createScreenCapture(Window.getWindows()[0].getBounds()), "png", partial);
        Files.move(partial.toPath(), Path.of(line));
      } else if (line.endsWith(".db")) {
        site.restore(Path.of(line));
      } else if (line.equals("read")) {
        SwingUtilities.invokeAndWait(DrivenDesktop::printTexts);
      } else {
        press(line);
      }
    }
  }

  /** A dialog lies over the window, so the newest window's button is the one. */
  private static void press(String text) {
    SwingUtilities.invokeLater(
        () ->
            Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .flatMap(DrivenDesktop::parts)
                .filter(
                    part -> part instanceof AbstractButton button && text.equals(button.getText()))
                .map(AbstractButton.class::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .doClick(0));
  }

  private static void printTexts() {
    Stream.of(Window.getWindows())
        .flatMap(DrivenDesktop::parts)
        .filter(part -> part.isShowing() && part instanceof JTextArea)
        .forEach(part -> System.out.println(((JTextArea) part).getText()));
  }

  private static Stream<Component> parts(Component whole) {
    Component[] inner = whole instanceof Container box ? box.getComponents() : new Component[0];
    return Stream.concat(Stream.of(whole), Stream.of(inner).flatMap(DrivenDesktop::parts));
  }
}

package shiftlab.app.desktop;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FileDialog;
import java.awt.KeyboardFocusManager;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.slf4j.LoggerFactory;
import shiftlab.http.Messages;

/** The window's dialogs. Java has no Ukrainian for its own buttons, so all are named here. */
public record Dialogs(JFrame window, Messages words) {
  static final String TITLE = "Shiftlab";

  private static final int TEXT_WIDTH = 440;

  /**
   * Shows a message with a text that a button copies. Any thread may call it, and it returns at
   * once.
   */
  public void offerToCopy(String key, String text, Object... arguments) {
    SwingUtilities.invokeLater(
        () -> {
          Object[] lines = {new Paragraph(words.get(key, arguments)), new Paragraph(text)};
          if (ask(lines, "desktop.copy", "desktop.close", 0)) {
            window.getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
          }
        });
  }

  /**
   * Asks the question with this key. The message {@code <key>.yes} labels the button that agrees.
   */
  boolean confirm(String key, Object... arguments) {
    return ask(new Paragraph(words.get(key, arguments)), key + ".yes", "desktop.cancel", 1);
  }

  private boolean ask(Object message, String yesKey, String noKey, int usual) {
    String[] answers = {words.get(yesKey), words.get(noKey)};
    return JOptionPane.showOptionDialog(
            window.isShowing() ? window : null,
            message,
            TITLE,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            answers,
            answers[usual])
        == 0;
  }

  Optional<Path> chooseBackup(Path startIn) {
    FileDialog chooser = new FileDialog(window, words.get("desktop.restore.choose"));
    chooser.setDirectory(startIn.toString());
    chooser.setVisible(true);
    return Stream.of(chooser.getFiles()).map(File::toPath).findFirst();
  }

  /** Runs the work on Swing's thread, in the system's look, and waits for it. */
  static <T> T onScreen(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
            () -> {
              useSystemLook();
              return work.get();
            },
            SwingUtilities::invokeLater)
        .join();
  }

  private static void useSystemLook() {
    UIManager.put("swing.boldMetal", false);
    try {
      UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
    } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
      LoggerFactory.getLogger(Dialogs.class).debug("Java's own look will do", e);
    }
  }

  /** Text that wraps, can be copied, and is never read as HTML. */
  static final class Paragraph extends JTextArea {
    Paragraph(String text) {
      super(text);
      setEditable(false);
      setOpaque(false);
      setBorder(null);
      setLineWrap(true);
      setWrapStyleWord(true);
      setFont(UIManager.getFont("Label.font"));
      setBackground(new Color(0, 0, 0, 0));
      setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
      setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    }

    /** Its height follows from its width, which a window that is not yet packed has not set. */
    @Override
    public Dimension getPreferredSize() {
      setSize(TEXT_WIDTH, Math.max(1, getHeight()));
      return new Dimension(TEXT_WIDTH, super.getPreferredSize().height);
    }
  }
}

package shiftlab.cli;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.slf4j.LoggerFactory;
import shiftlab.web.page.Messages;

/** The desktop's dialogs, and what they share with its window. */
final class Dialogs {
  static final String TITLE = "Shiftlab";

  private static final int TEXT_WIDTH = 420;

  private Dialogs() {}

  static void failure(Messages words, String cause) {
    tell(words, "desktop.failed", cause, JOptionPane.ERROR_MESSAGE);
  }

  static void linkToCopy(Messages words, String link) {
    tell(words, "desktop.no-browser", link, JOptionPane.INFORMATION_MESSAGE);
  }

  private static void tell(Messages words, String key, String detail, int kind) {
    String[] close = {words.get("desktop.close")};
    onScreen(
        () -> {
          Object[] lines = {new Paragraph(words.get(key)), new Paragraph(detail)};
          return JOptionPane.showOptionDialog(
              null, lines, TITLE, JOptionPane.DEFAULT_OPTION, kind, null, close, close[0]);
        });
  }

  /** Java has no Ukrainian for its own buttons, so they are named here. */
  static boolean confirmStop(Component window, Messages words) {
    String[] answers = {words.get("desktop.stop"), words.get("desktop.go-on")};
    return JOptionPane.showOptionDialog(
            window,
            new Paragraph(words.get("desktop.stop.shared")),
            TITLE,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.QUESTION_MESSAGE,
            null,
            answers,
            answers[1])
        == 0;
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

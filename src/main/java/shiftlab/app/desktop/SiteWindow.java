package shiftlab.app.desktop;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import shiftlab.app.desktop.Dialogs.Paragraph;
import shiftlab.db.DataFolder;
import shiftlab.http.Language;
import shiftlab.http.Messages;

/**
 * The small Swing window that shows a desktop site's state, with its buttons. Any thread may call
 * it.
 */
public final class SiteWindow {
  /** What the window's buttons ask for. */
  public interface Actions {
    void openBrowser();

    void share(boolean wanted, @Nullable NetworkAddress address);

    void restore(Path backup);

    void resetPassword();

    void stop();
  }

  /** A message's key and its one argument. */
  public record Notice(String key, String detail) {
    public static final Notice NONE = new Notice("", "");
    public static final Notice NEW_FOLDER = new Notice("desktop.new-folder", "");
  }

  private enum Phase {
    STARTING,
    RUNNING,
    FAILED,
    STOPPING
  }

  private static final int GAP = 8;
  private static final float LARGE = 1.4f;

  private final DataFolder folder;
  private final Actions actions;
  private final JFrame frame = new JFrame(Dialogs.TITLE);
  private final JLabel heading = new JLabel();
  private final Paragraph places = new Paragraph("");
  private final Paragraph news = new Paragraph("");
  private final JButton open = new JButton();
  private final JCheckBox share = new JCheckBox();
  private final JComboBox<NetworkAddress> networks = new JComboBox<>();
  private final JLabel code = new JLabel();
  private final Paragraph advice = new Paragraph("");
  private final JButton restore = new JButton();
  private final JButton password = new JButton();
  private final JButton language = new JButton();
  private final JButton stop = new JButton();

  private volatile Messages words =
      Messages.in(Locale.getDefault().getLanguage().equals("uk") ? Language.UK : Language.EN);
  private Phase phase = Phase.STARTING;
  private String address = "…";
  private Notice notice = Notice.NONE;
  private boolean shared;
  private NetworkSharing.State network = NetworkSharing.State.CLOSED;

  private SiteWindow(DataFolder folder, Actions actions) {
    this.folder = folder;
    this.actions = actions;
  }

  /** Makes the window, which stays hidden until one of the {@code show} methods is called. */
  public static SiteWindow of(DataFolder folder, Actions actions) {
    return Dialogs.onScreen(
        () -> {
          SiteWindow window = new SiteWindow(folder, actions);
          window.layOut();
          window.listen();
          return window;
        });
  }

  public Dialogs dialogs() {
    return new Dialogs(frame, words);
  }

  public void showStarting() {
    show(Phase.STARTING, "…", Notice.NONE);
  }

  public void showRunning(String ownAddress, Notice about) {
    show(Phase.RUNNING, ownAddress, about);
  }

  public void showFailed(Notice why) {
    show(Phase.FAILED, "—", why);
  }

  private void show(Phase next, String ownAddress, Notice about) {
    SwingUtilities.invokeLater(
        () -> {
          phase = next;
          address = ownAddress;
          notice = about;
          refresh();
          if (!frame.isVisible()) {
            // Near the top, since it grows downwards by the QR code.
            frame.setLocationRelativeTo(null);
            frame.setLocation(frame.getX(), frame.getY() / 8);
            frame.setVisible(true);
          }
          open.requestFocusInWindow();
        });
  }

  public void showNetwork(boolean wanted, NetworkSharing.State state) {
    SwingUtilities.invokeLater(
        () -> {
          if (wanted != shared || !state.equals(network)) {
            shared = wanted;
            network = state;
            DefaultComboBoxModel<NetworkAddress> choices = new DefaultComboBoxModel<>();
            choices.addAll(state.choices());
            choices.setSelectedItem(state.chosen());
            networks.setModel(choices);
            refresh();
          }
        });
  }

  private void layOut() {
    Font large = heading.getFont().deriveFont(Font.BOLD, heading.getFont().getSize2D() * LARGE);
    heading.setFont(large);
    code.setFont(large);
    code.setHorizontalAlignment(SwingConstants.CENTER);
    code.setHorizontalTextPosition(SwingConstants.CENTER);
    code.setVerticalTextPosition(SwingConstants.BOTTOM);
    networks.setPrototypeDisplayValue(new NetworkAddress("", ""));
    news.setFont(news.getFont().deriveFont(Font.BOLD));
    JPanel rescue = new JPanel(new GridLayout(1, 2, GAP, 0));
    rescue.add(restore);
    rescue.add(password);
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(language, BorderLayout.WEST);
    bottom.add(stop, BorderLayout.EAST);
    JPanel column = new JPanel(new GridBagLayout());
    column.setBorder(BorderFactory.createEmptyBorder(GAP, 2 * GAP, 2 * GAP, 2 * GAP));
    GridBagConstraints row = new GridBagConstraints();
    row.gridx = 0;
    row.fill = GridBagConstraints.HORIZONTAL;
    row.insets = new Insets(GAP, 0, 0, 0);
    List.<JComponent>of(heading, places, news, open, share, networks, code, advice, rescue, bottom)
        .forEach(part -> column.add(part, row));
    frame.setContentPane(column);
    frame.getRootPane().setDefaultButton(open);
    frame.setResizable(false);
  }

  private void listen() {
    open.addActionListener(unused -> actions.openBrowser());
    share.addActionListener(unused -> askToShare());
    networks.addActionListener(unused -> askToShare());
    restore.addActionListener(
        unused ->
            dialogs()
                .chooseBackup(folder.path().resolve("backups"))
                .filter(file -> dialogs().confirm("desktop.restore.sure", file.getFileName()))
                .ifPresent(actions::restore));
    password.addActionListener(
        unused -> {
          if (dialogs().confirm("desktop.password.sure")) {
            actions.resetPassword();
          }
        });
    stop.addActionListener(unused -> askToStop());
    language.addActionListener(
        unused -> {
          words = Messages.in(words.language().other());
          refresh();
        });
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent unused) {
            askToStop();
          }
        });
  }

  private void askToShare() {
    actions.share(share.isSelected(), (NetworkAddress) networks.getSelectedItem());
  }

  private void askToStop() {
    if (network.origin() == null || dialogs().confirm("desktop.stop.sure")) {
      show(Phase.STOPPING, address, Notice.NONE);
      actions.stop();
    }
  }

  private void refresh() {
    heading.setText(words.about("desktop.phase", phase));
    places.setText(
        words.get("desktop.address", address) + "\n" + words.get("desktop.folder", folder.path()));
    news.setVisible(!notice.equals(Notice.NONE));
    news.setText(news.isVisible() ? words.get(notice.key(), notice.detail()) : "");
    restore.setText(words.get("desktop.restore"));
    password.setText(words.get("desktop.password"));
    open.setText(words.get("desktop.open"));
    share.setText(words.get("desktop.share"));
    stop.setText(words.get("desktop.stop"));
    language.setText(words.get("site.other-language"));
    List.of(open, share, password).forEach(control -> control.setEnabled(phase == Phase.RUNNING));
    List.of(restore, stop)
        .forEach(control -> control.setEnabled(phase == Phase.RUNNING || phase == Phase.FAILED));
    advice.setVisible(phase == Phase.RUNNING);
    networks.setVisible(network.choices().size() > 1);
    networks.getAccessibleContext().setAccessibleName(words.get("desktop.network"));
    code.setVisible(network.origin() != null);
    if (network.origin() != null) {
      // A laptop's screen has no room for both the QR code and the note about a new folder.
      news.setVisible(news.isVisible() && !notice.equals(Notice.NEW_FOLDER));
      code.setIcon(QrPicture.of(network.origin() + "/"));
      code.setText(network.origin() + "/");
    }
    advice.setText(networkAdvice());
    frame.pack();
  }

  private String networkAdvice() {
    if (!shared) {
      return words.get("desktop.share.off");
    }
    if (network.failure() != null) {
      return words.get("desktop.share.failed", network.failure());
    }
    return words.get(network.origin() == null ? "desktop.share.no-network" : "desktop.share.on");
  }
}

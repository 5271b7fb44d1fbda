package shiftlab.cli;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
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
import shiftlab.cli.Dialogs.Paragraph;
import shiftlab.web.page.Language;
import shiftlab.web.page.Messages;

/** The small window of a site on the instructor's own computer. Any thread may call it. */
final class SiteWindow {
  interface Actions {
    void openBrowser();

    void share(boolean wanted, @Nullable NetworkAddress address);

    void stop();
  }

  private enum Phase {
    STARTING,
    RUNNING,
    STOPPING
  }

  private static final int GAP = 8;
  private static final float LARGE = 1.4f;

  private final Path folder;
  private final Actions actions;
  private final JFrame frame = new JFrame(Dialogs.TITLE);
  private final JLabel heading = new JLabel();
  private final Paragraph places = new Paragraph("");
  private final JButton open = new JButton();
  private final JCheckBox share = new JCheckBox();
  private final JComboBox<NetworkAddress> networks = new JComboBox<>();
  private final JLabel code = new JLabel();
  private final Paragraph advice = new Paragraph("");
  private final JButton language = new JButton();
  private final JButton stop = new JButton();

  private Messages words;
  private Phase phase = Phase.STARTING;
  private String address = "…";
  private boolean shared;
  private NetworkDoor.State network = NetworkDoor.State.SHUT;

  private SiteWindow(Messages words, Path folder, Actions actions) {
    this.words = words;
    this.folder = folder;
    this.actions = actions;
  }

  static SiteWindow show(Messages words, Path folder, Actions actions) {
    return Dialogs.onScreen(
        () -> {
          SiteWindow window = new SiteWindow(words, folder, actions);
          window.layOut();
          window.listen();
          window.refresh();
          // At the top, since it grows downwards by the QR code.
          window.frame.setLocationRelativeTo(null);
          window.frame.setLocation(window.frame.getX(), window.frame.getY() / 4);
          window.frame.setVisible(true);
          return window;
        });
  }

  void showRunningAt(String ownAddress) {
    SwingUtilities.invokeLater(
        () -> {
          address = ownAddress;
          phase = Phase.RUNNING;
          refresh();
          open.requestFocusInWindow();
        });
  }

  void showNetwork(boolean wanted, NetworkDoor.State state) {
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
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(language, BorderLayout.WEST);
    bottom.add(stop, BorderLayout.EAST);
    JPanel column = new JPanel(new GridBagLayout());
    column.setBorder(BorderFactory.createEmptyBorder(GAP, 2 * GAP, 2 * GAP, 2 * GAP));
    GridBagConstraints row = new GridBagConstraints();
    row.gridx = 0;
    row.fill = GridBagConstraints.HORIZONTAL;
    row.insets = new Insets(GAP, 0, 0, 0);
    List.<JComponent>of(heading, places, open, share, networks, code, advice, bottom)
        .forEach(part -> column.add(part, row));
    frame.setContentPane(column);
    frame.getRootPane().setDefaultButton(open);
    frame.setResizable(false);
  }

  private void listen() {
    open.addActionListener(unused -> actions.openBrowser());
    share.addActionListener(unused -> askToShare());
    networks.addActionListener(unused -> askToShare());
    stop.addActionListener(unused -> askToStop());
    language.addActionListener(
        unused -> {
          words = Messages.in(words.language() == Language.UK ? Language.EN : Language.UK);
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
    if (network.origin() == null || Dialogs.confirmStop(frame, words)) {
      phase = Phase.STOPPING;
      refresh();
      actions.stop();
    }
  }

  private void refresh() {
    heading.setText(words.about("desktop.phase", phase));
    places.setText(
        words.get("desktop.address", address) + "\n" + words.get("desktop.folder", folder));
    open.setText(words.get("desktop.open"));
    share.setText(words.get("desktop.share"));
    stop.setText(words.get("desktop.stop"));
    language.setText(words.get("site.other-language"));
    List.of(open, share, stop).forEach(control -> control.setEnabled(phase == Phase.RUNNING));
    networks.setVisible(network.choices().size() > 1);
    networks.getAccessibleContext().setAccessibleName(words.get("desktop.network"));
    code.setVisible(network.origin() != null);
    if (network.origin() != null) {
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

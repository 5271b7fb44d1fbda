package shiftlab.cli;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shiftlab.course.store.DataFolder;
import shiftlab.web.Rehearsal;
import shiftlab.web.Site;
import shiftlab.web.page.Deployment;
import shiftlab.web.page.Language;
import shiftlab.web.page.Messages;

/** A site on the instructor's own computer: its start, and what its window asks for. */
final class DesktopSite implements SiteWindow.Actions {
  private static final Duration OTHER_START_WAIT = Duration.ofMinutes(1);
  private static final Duration LOOK_AGAIN = Duration.ofMillis(200);
  private static final int NETWORK_CHECK_SECONDS = 3;

  private final DataFolder folder;
  private final Terminal terminal;
  private final Supplier<List<NetworkAddress>> addresses;
  private final Messages words =
      Messages.in(Locale.getDefault().getLanguage().equals("uk") ? Language.UK : Language.EN);

  /** The one thread that works the door, so that the window never waits. */
  private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();

  private volatile NetworkDoor.State network = NetworkDoor.State.SHUT;
  private volatile @Nullable Running running;
  private boolean shared;
  private @Nullable NetworkAddress preferred;

  private record Running(SiteWindow window, NetworkDoor door, String link) {}

  DesktopSite(DataFolder folder, Terminal terminal, Supplier<List<NetworkAddress>> addresses) {
    this.folder = folder;
    this.terminal = terminal;
    this.addresses = addresses;
  }

  void open(int port) {
    try {
      claimOrVisit().ifPresent(claim -> serve(claim, port));
    } catch (RuntimeException e) {
      Dialogs.failure(words, Objects.requireNonNullElse(e.getMessage(), e.toString()));
      throw e;
    }
  }

  /** Empty if another Shiftlab serves the folder. Its site is opened once it has started. */
  private Optional<Closeable> claimOrVisit() {
    for (long look = 0; look < OTHER_START_WAIT.dividedBy(LOOK_AGAIN); look++) {
      Optional<Closeable> claim = folder.claimIfFree();
      if (claim.isPresent()) {
        return claim;
      }
      Optional<String> link = new StartLink(folder).read();
      if (link.isPresent()) {
        visit(link.get());
        return Optional.empty();
      }
      LockSupport.parkNanos(LOOK_AGAIN.toNanos());
    }
    return Optional.of(folder.claim());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The door reports its own failures.
  private void serve(Closeable claim, int port) {
    LogFile.copyErrorsInto(folder);
    SiteWindow window = SiteWindow.show(words, folder.path(), this);
    Listener listener = Listener.near(port);
    Rehearsal rehearsal = Rehearsal.start();
    rehearsal.shorten();
    ClaimedLab claimed = ClaimedLab.open(folder, claim);
    Site site =
        Site.of(
            claimed.lab(),
            Deployment.DIRECT.withNetworkOrigin(() -> Optional.ofNullable(network.origin())));
    Listener.Serving serving = listener.serve(claimed, site, rehearsal, terminal);
    running =
        new Running(
            window, new NetworkDoor(serving.app(), addresses), StartLink.of(serving.root(), site));
    window.showRunningAt(serving.root() + "/");
    worker.scheduleWithFixedDelay(
        this::followNetwork, NETWORK_CHECK_SECONDS, NETWORK_CHECK_SECONDS, TimeUnit.SECONDS);
    openBrowser();
  }

  private void followNetwork() {
    Running site = requireNonNull(running);
    network = shared ? site.door().open(preferred) : site.door().shut();
    site.window().showNetwork(shared, network);
  }

  private void visit(String link) {
    if (!SystemBrowser.open(link)) {
      Dialogs.linkToCopy(words, link);
    }
  }

  @Override
  public void openBrowser() {
    new Thread(() -> visit(requireNonNull(running).link()), "browser").start();
  }

  @Override
  public void share(boolean wanted, @Nullable NetworkAddress address) {
    worker.execute(
        () -> {
          shared = wanted;
          preferred = address;
          followNetwork();
        });
  }

  /** The server's shutdown hook does the rest, as after Ctrl+C. */
  @Override
  @SuppressWarnings("SystemExitOutsideMain")
  public void stop() {
    worker.execute(() -> System.exit(0));
  }
}

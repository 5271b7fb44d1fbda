package shiftlab.app;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;
import shiftlab.app.desktop.LogFile;
import shiftlab.app.desktop.NetworkAddress;
import shiftlab.app.desktop.NetworkSharing;
import shiftlab.app.desktop.SiteWindow;
import shiftlab.app.desktop.SiteWindow.Notice;
import shiftlab.app.desktop.SystemBrowser;
import shiftlab.db.DataFolder;
import shiftlab.db.StorageException;
import shiftlab.http.Deployment;

/**
 * Runs the server behind the desktop window: it starts the site, and does what the window's buttons
 * ask for.
 */
final class DesktopSite implements SiteWindow.Actions {
  private static final Duration OTHER_START_WAIT = Duration.ofMinutes(1);
  private static final Duration LOOK_AGAIN = Duration.ofMillis(200);
  private static final int NETWORK_CHECK_SECONDS = 3;

  private final DataFolder folder;
  private final Terminal terminal;
  private final Supplier<List<NetworkAddress>> addresses;
  private final SiteWindow window;

  /** The one thread that starts, stops and changes the site, so that the window never waits. */
  private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();

  private volatile NetworkSharing.State network = NetworkSharing.State.CLOSED;
  private @Nullable Running running;
  private int port;
  private boolean shared;
  private @Nullable NetworkAddress preferred;

  private record Running(Site site, ServerOptions.Serving serving, NetworkSharing sharing) {}

  DesktopSite(
      DataFolder folder, int port, Terminal terminal, Supplier<List<NetworkAddress>> addresses) {
    this.folder = folder;
    this.port = port;
    this.terminal = terminal;
    this.addresses = addresses;
    window = SiteWindow.of(folder, this);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The window shows a failure to share.
  void open() {
    boolean wasEmpty = !folder.holdsData();
    try {
      Optional<Closeable> lock = lockOrVisit();
      if (lock.isEmpty()) {
        return;
      }
      LogFile.copyErrorsInto(folder);
      window.showStarting();
      worker.execute(() -> start(lock::get, wasEmpty ? Notice.NEW_FOLDER : Notice.NONE));
    } catch (StorageException e) {
      fail(e, Notice.NONE);
    }
    worker.scheduleWithFixedDelay(
        this::followNetwork, NETWORK_CHECK_SECONDS, NETWORK_CHECK_SECONDS, TimeUnit.SECONDS);
  }

  /**
   * Locks the data folder. If another Shiftlab has it, this opens that one's site in the browser
   * once it has started, and returns nothing.
   */
  private Optional<Closeable> lockOrVisit() {
    for (long look = 0; look < OTHER_START_WAIT.dividedBy(LOOK_AGAIN); look++) {
      Optional<Closeable> lock = folder.lockIfFree();
      if (lock.isPresent()) {
        return lock;
      }
      Optional<String> link = new StartLink(folder).read();
      if (link.isPresent()) {
        visit(link.get());
        return Optional.empty();
      }
      LockSupport.parkNanos(LOOK_AGAIN.toNanos());
    }
    return Optional.of(folder.lock());
  }

  private void start(Supplier<Closeable> lock, Notice notice) {
    try {

      ServerOptions server = ServerOptions.near(port);
      LockedData locked = LockedData.open(folder, lock.get());
      Site site =
          Site.of(
              locked.wiring(),
              Deployment.DIRECT.withNetworkOrigin(() -> Optional.ofNullable(network.origin())));
      ServerOptions.Serving serving = server.serve(locked, site, terminal);
      port = serving.app().port();
      running = new Running(site, serving, new NetworkSharing(serving.app(), addresses));
      window.showRunning(serving.root() + "/", notice);
      followNetwork();
      openBrowser();
    } catch (RuntimeException e) {
      fail(e, notice);
    }
  }

  /**
   * Shows a failed start. The window stays open, because restoring a backup may be the cure. If a
   * restore has just failed, its reason is shown instead.
   */
  private void fail(RuntimeException failure, Notice earlier) {
    String cause = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    terminal.warn(cause);
    window.showFailed(earlier.detail().isEmpty() ? new Notice("desktop.failed", cause) : earlier);
  }

  private void followNetwork() {
    if (running == null) {
      network = NetworkSharing.State.CLOSED;
    } else {
      network = shared ? running.sharing().open(preferred) : running.sharing().close();
    }
    window.showNetwork(shared && running != null, network);
  }

  private void visit(String link) {
    if (!SystemBrowser.open(link)) {
      window.dialogs().offerToCopy("desktop.no-browser", link);
    }
  }

  @Override
  public void openBrowser() {
    worker.execute(
        () -> {
          if (running != null) {
            String link = StartLink.of(running.serving().root(), running.site());
            new Thread(() -> visit(link), "browser").start();
          }
        });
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

  @Override
  public void restore(Path backup) {
    worker.execute(
        () -> {
          window.showStarting();
          Notice outcome = new Notice("desktop.restore.done", "");
          try {
            folder.restore(backup, this::stopServing);
          } catch (StorageException e) {
            outcome = new Notice("desktop.restore.failed", String.valueOf(e.getMessage()));
          }
          if (running == null) {
            start(folder::lock, outcome);
          } else {
            window.showRunning(running.serving().root() + "/", outcome);
          }
        });
  }

  private void stopServing() {
    if (running != null) {
      running.serving().stop().run();
      running = null;
    }
  }

  @Override
  public void resetPassword() {
    worker.execute(() -> resetPassword(requireNonNull(running)));
  }

  private void resetPassword(Running served) {
    try {
      Instructors accounts = served.site().wiring().instructors();
      Optional<Instructor> first = accounts.founder();
      if (first.isEmpty()) {
        openBrowser();
      } else {
        String password = accounts.resetPassword(first.get());
        window.dialogs().offerToCopy("desktop.password.new", password, first.get().login());
      }
    } catch (StorageException e) {
      window.showRunning(
          served.serving().root() + "/",
          new Notice("desktop.password.failed", String.valueOf(e.getMessage())));
    }
  }

  /** The server's shutdown hook does the rest, as after Ctrl+C. */
  @Override
  @SuppressWarnings("SystemExitOutsideMain")
  public void stop() {
    worker.execute(() -> System.exit(running == null ? ExitCode.USAGE : ExitCode.OK));
  }
}

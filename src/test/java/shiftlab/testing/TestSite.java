package shiftlab.testing;

import io.javalin.Javalin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import shiftlab.account.Person;
import shiftlab.app.Lab;
import shiftlab.app.Site;
import shiftlab.app.WebApp;
import shiftlab.db.DataFolder;
import shiftlab.http.Deployment;
import shiftlab.security.Secrets;

/** The whole site on a free loopback port, with a data folder and a clock of its own. */
public final class TestSite implements AutoCloseable {
  private static byte[] emptyDatabase;

  private final TestClock clock = new TestClock();
  private final DataFolder folder;
  private final Deployment deployment;
  private Site site;
  private Javalin app;

  public TestSite() {
    this(Deployment.DIRECT);
  }

  public TestSite(Deployment deployment) {
    this(deployment, null);
  }

  public static TestSite holding(Path backup) {
    return new TestSite(Deployment.DIRECT, backup);
  }

  private TestSite(Deployment deployment, Path backup) {
    this.deployment = deployment;
    folder = newFolder();
    if (backup != null) {
      folder.restore(backup);
    } else {
      prepare(folder);
    }
    start(0);
  }

  private static DataFolder newFolder() {
    try {
      Path parent = Files.createDirectories(Path.of("target", "test-data"));
      return new DataFolder(Files.createTempDirectory(parent, "site"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The migrations take longer than most tests, so they run once. */
  private static synchronized void prepare(DataFolder folder) {
    try {
      if (emptyDatabase == null) {
        folder.open().close();
        emptyDatabase = Files.readAllBytes(folder.database());
      }
      Files.write(folder.database(), emptyDatabase);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void start(int port) {
    site = Site.of(Lab.open(folder, clock), deployment);
    app = WebApp.create(site).start("127.0.0.1", port);
  }

  public void restart() {
    restartAfter(() -> {});
  }

  public void restore(Path backup) {
    restartAfter(() -> folder.restore(backup));
  }

  private void restartAfter(Runnable whileStopped) {
    int port = app.port();
    close();
    whileStopped.run();
    start(port);
  }

  public Site site() {
    return site;
  }

  public Lab lab() {
    return site.lab();
  }

  public DataFolder folder() {
    return folder;
  }

  public TestClock clock() {
    return clock;
  }

  public String root() {
    return "http://127.0.0.1:" + app.port() + deployment.basePath();
  }

  public Client guest() {
    return new Client(root());
  }

  /** Signed in for longer than any test moves the clock. */
  public Client as(Person person) {
    return guest()
        .withCookie("shiftlab_session", session(person))
        .withCookie("shiftlab_csrf", Secrets.token());
  }

  public void signIn(Browser browser, Person person) {
    browser.open("/healthz");
    browser
        .driver()
        .manage()
        .addCookie(new org.openqa.selenium.Cookie("shiftlab_session", session(person), "/"));
  }

  private String session(Person person) {
    return lab().sessions().start(person, Duration.ofDays(400));
  }

  @Override
  public void close() {
    app.jettyServer().server().setStopTimeout(0);
    app.stop();
    lab().close();
  }
}

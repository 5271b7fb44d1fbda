package shiftlab.testing;

import io.javalin.Javalin;
import java.nio.file.Path;
import java.time.Duration;
import shiftlab.account.Person;
import shiftlab.app.Site;
import shiftlab.app.WebApp;
import shiftlab.app.Wiring;
import shiftlab.db.DataFolder;
import shiftlab.http.Deployment;
import shiftlab.security.Secrets;

/** The whole site on a free loopback port, with a data folder and a clock of its own. */
public final class TestSite implements AutoCloseable {

  private final TestData data;

  private final Deployment deployment;
  private Site site;
  private Javalin app;

  public TestSite() {
    this(Deployment.DIRECT);
  }

  public TestSite(Deployment deployment) {
    this(deployment, new TestData());
  }

  /** Over a lab that the test has prepared. */
  public TestSite(TestData data) {
    this(Deployment.DIRECT, data);
  }

  public static TestSite holding(Path backup) {
    return new TestSite(Deployment.DIRECT, new TestData(folder -> folder.restore(backup)));
  }

  private TestSite(Deployment deployment, TestData data) {
    this.deployment = deployment;
    this.data = data;
    start(0);
  }

  private void start(int port) {
    site = Site.of(data.wiring(), deployment);
    app = WebApp.create(site).start("127.0.0.1", port);
  }

  public void restart() {
    restartAfter(() -> {});
  }

  public void restore(Path backup) {
    restartAfter(() -> folder().restore(backup));
  }

  private void restartAfter(Runnable whileStopped) {
    int port = app.port();
    close();
    whileStopped.run();
    data.open();
    start(port);
  }

  public Site site() {
    return site;
  }

  public Wiring wiring() {
    return site.wiring();
  }

  public DataFolder folder() {
    return data.folder();
  }

  public TestClock clock() {
    return data.clock();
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
    return wiring().sessions().start(person, Duration.ofDays(400));
  }

  @Override
  public void close() {
    app.jettyServer().server().setStopTimeout(0);
    app.stop();
    data.close();
  }
}

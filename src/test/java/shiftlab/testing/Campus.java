package shiftlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.openqa.selenium.support.ui.FluentWait;
import shiftlab.security.Secrets;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.StandIn;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.StandInCourse;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/**
 * A stand-in platform that is registered with a site, and has one made-up course with a teacher.
 * Closing it checks that the site broke no rule of the protocol.
 */
public final class Campus implements AutoCloseable {
  private final String root;
  private final StandIn platform;
  private final StandInCourse course;
  private final User teacher;

  public Campus(String root, Client registrar, Dialect dialect, Clock clock) {
    this.root = root;
    platform = new StandIn(dialect, clock);
    platform.install(root);
    assertThat(registrar.send("/new-platform", details(platform)).path()).endsWith("/platforms");
    course = platform.course("Алгоритми 2027");
    teacher = course.enrol("Оксана", "Вигадана", "teacher@example.test", StandInRole.TEACHER);
  }

  public static Map<String, String> details(StandIn platform) {
    return Map.of(
        "issuer",
        platform.issuer(),
        "client",
        platform.clientId(),
        "deployments",
        platform.deploymentId(),
        "keys",
        platform.keysUrl(),
        "token",
        platform.tokenUrl(),
        "auth",
        platform.authUrl(),
        "site",
        platform.root());
  }

  public StandIn platform() {
    return platform;
  }

  public StandInCourse course() {
    return course;
  }

  public User teacher() {
    return teacher;
  }

  public User student(String family, String given, String email) {
    return course.enrol(given, family, email, StandInRole.STUDENT);
  }

  /**
   * Java sends no secure cookie to loopback, as a browser does, so the launch's is put in by hand.
   */
  public Client browser() {
    return new Client(root).withCookie("shiftlab_lti", Secrets.token());
  }

  /** What the platform makes this browser post to the site. */
  public static Map<String, String> authorised(Client browser, Map<String, String> login) {
    return fieldsOf(browser.post("/lti/login", login));
  }

  private static Map<String, String> fieldsOf(Client.Answer page) {
    return page.page().select("form input").stream()
        .collect(Collectors.toMap(input -> input.attr("name"), input -> input.val()));
  }

  public Client.Answer open(Client browser, StandInActivity activity, User user) {
    return browser.post("/lti/launch", authorised(browser, platform.login(activity, user)));
  }

  public Client.Answer open(StandInActivity activity, User user) {
    return open(browser(), activity, user);
  }

  public Client signedIn(StandInActivity activity, User user) {
    Client browser = browser();
    assertThat(open(browser, activity, user).status()).isEqualTo(200);
    return browser;
  }

  public Client.Answer picker(Client browser, StandInCourse where, User who) {
    return browser.post("/lti/launch", authorised(browser, platform.linkingLogin(where, who)));
  }

  /** Sends the picker with these fields, and takes its answer to the platform. */
  public StandInActivity link(StandInCourse where, User who, Map<String, String> choice) {
    Client browser = browser();
    Client.Answer answer = browser.submit(picker(browser, where, who), choice);
    String returned =
        new Client("")
            .post(answer.page().select("main form").attr("action"), fieldsOf(answer))
            .body();
    assertThat(returned).contains(">linked<");
    return where.activities().get(where.activities().size() - 1);
  }

  /**
   * Connects the instructor's course, and gives one of its assignments an activity that has been
   * opened.
   */
  public StandInActivity connect(Client instructor, int courseId, int assignmentId) {
    String offer =
        picker(browser(), course, teacher).page().select("[data-unconnected] a").attr("href");
    instructor.submit(offer, Map.of("course", "" + courseId));
    StandInActivity activity = link(course, teacher, Map.of("assignment", "" + assignmentId));
    open(activity, teacher);
    return activity;
  }

  /** The grades go out on another thread. */
  public static void await(BooleanSupplier condition) {
    new FluentWait<>(condition)
        .withTimeout(Duration.ofSeconds(90))
        .pollingEvery(Duration.ofMillis(25))
        .until(BooleanSupplier::getAsBoolean);
  }

  public static void awaitGrade(StandInActivity activity, User user, String grade) {
    await(() -> activity.grade(user).equals(Optional.of(new BigDecimal(grade))));
  }

  @Override
  public void close() {
    platform.close();
    assertThat(platform.violations()).isEmpty();
  }
}

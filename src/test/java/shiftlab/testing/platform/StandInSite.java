package shiftlab.testing.platform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** What the endpoints share: the platform's identity, its courses and its one tool. */
final class StandInSite {
  static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  static final String SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
  static final String ROSTER_SCOPE =
      "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

  /** The link URL is null for a tool that offers no deep linking. */
  record Tool(
      String loginUrl,
      List<String> redirectUris,
      String url,
      String linkUrl,
      String keysUrl,
      List<String> scopes,
      Map<String, String> custom) {}

  final boolean moodle;
  final Clock clock;
  final String root;
  final String signOn;
  final String issuer;
  final String clientId = random();
  final String deploymentId;
  final Map<String, StandInCourse> courses = new ConcurrentHashMap<>();
  final Map<String, StandInActivity> activities = new ConcurrentHashMap<>();
  volatile Tool tool;
  volatile boolean active;
  volatile boolean sharesNames;
  volatile boolean sharesEmails;
  private final AtomicInteger rows = new AtomicInteger(1);

  StandInSite(Dialect dialect, Clock clock, Server server) {
    this.clock = clock;
    root = server.root(Server.Host.SCHOOL);
    signOn = server.root(Server.Host.SIGN_ON);
    moodle = dialect == Dialect.MOODLE;
    issuer = server.root(Server.Host.ISSUER);
    deploymentId = moodle ? "1" : "1:" + random();
  }

  static String random() {
    return UUID.randomUUID().toString();
  }

  /** Moodle's ids are row numbers, so two Moodles use the same ones for different things. */
  String newId() {
    return moodle ? String.valueOf(rows.incrementAndGet()) : random();
  }

  StandInCourse newCourse(String title, List<String> history) {
    StandInCourse course = new StandInCourse(this, title, history);
    courses.put(course.id(), course);
    return course;
  }

  /** As much about a person as the tool may know. */
  ObjectNode describe(User user) {
    ObjectNode person = StandInJson.object("email", sharesEmails ? user.email() : null);
    if (sharesNames) {
      person.put("name", user.given() + " " + user.family());
      person.put("given_name", user.given()).put("family_name", user.family());
    }
    return person;
  }
}

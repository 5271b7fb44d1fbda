package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.HandlerType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Person;
import shiftlab.account.Student;
import shiftlab.assignment.Settings;
import shiftlab.export.ExportFormat;
import shiftlab.http.Route;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.moodle.StoredLink;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.search.Solution;
import shiftlab.security.Secrets;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;
import shiftlab.variant.VariantSet;

/**
 * Asks for every route as everyone who should not get it. A new route is walked without being
 * named.
 */
class RouteWalkTest {
  /** What anyone may ask for. Whatever is not listed here must turn strangers away. */
  private static final Pattern OPEN =
      Pattern.compile(
          "/|/(healthz|static|variants|examples|learn|explore|practice|guided|mistakes|problems|signin|signout|signed-out|setup|invite|join|lti)(/.*)?");

  private static final String NAME = "<b>x</b>\"'Ownerenko";
  private static final String SECRET = "8675309";

  private static final Mistake MISTAKE = Mistake.FALLBACK_TO_ZERO;
  private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");

  private static TestSite site;
  private static Classroom room;
  private static Classroom elsewhere;
  private static Student owner;
  private static List<Route> guarded;
  private static String batch;

  @BeforeAll
  static void fill() {
    site = new TestSite();
    room = new Classroom(site.wiring());
    elsewhere = new Classroom(site.wiring(), "stranger");
    // With the same variants, the other course would hold this one's solutions back.
    site.as(elsewhere.instructor())
        .send(elsewhere.staffPath() + "/settings", Map.of("set", Settings.Tasks.PERSONAL));
    owner = site.wiring().students().add(room.course().id(), new Identity(NAME, NAME, 1, "", NAME));
    fillEveryPart();
    site.wiring().courses().update(room.course(), "<b>x</b>", room.course().zone());
    site.wiring().overrides().setComment(room.assignment(), owner, NAME);
    site.as(room.instructor())
        .send(room.staffPath() + "/settings", Map.of("title", "<b>x</b>", "reason", "<b>x</b>"));
    site.as(room.instructor())
        .send(
            room.staffPath() + "/terms?student=" + owner.id(), Map.of("days", "1", "reason", NAME));
    site.wiring().sets().add(room.course(), "<b>x</b>", "", VariantSet.handout());
    StoredLink.make(site.wiring(), room, NAME, "<b>x</b>");
    guarded =
        new RouteTable(site.site())
            .routes().stream()
                .filter(route -> !OPEN.matcher(route.path()).matches())
                .flatMap(RouteWalkTest::forEachValue)
                .toList();
    assertThat(guarded).hasSizeGreaterThan(30);
  }

  /** The owner's first attempt at each part is there, and the worksheet's is from paper. */
  private static void fillEveryPart() {
    Wiring wiring = site.wiring();
    Client staff = site.as(room.instructor());
    Map<String, String> settings = new HashMap<>(Map.of("solutions", "on-release"));
    wiring.parts().all().stream()
        .skip(1)
        .forEach(part -> settings.put("points-" + part.task(), "10"));
    staff.send(room.staffPath() + "/settings", settings);
    staff.send(room.staffPath() + "/release", Map.of("released", "true"));
    Solution solution = room.solution(owner);
    Map<String, String> sheet =
        Sheets.fields(SimulatedStudent.withMistake(solution.task(), solution.coding(), MISTAKE));
    sheet.put("h", SECRET);
    staff.send(room.staffPath() + "/students/" + owner.id() + "/paper", sheet);
    Client me = site.as(owner);
    String parts = room.myPath() + "/parts/";
    me.send(parts + "comparison", Map.of("naive", "1", "rabin-karp", "2", "kmp", "3"));
    me.send(parts + "questions", Map.of("answer-1", SECRET + NAME));
    me.send(parts + "conclusion", Map.of("answer-0", SECRET + NAME));
    upload(me, parts + "program", Exercise.KMP);
    Exercise.problems().forEach(problem -> upload(me, parts + problem.id(), problem));
    staff.submit(room.staffPath() + "/defence/students/" + owner.id(), Map.of("mark", "3"));
    batch = Secrets.token();
    wiring.codes().issue(List.of(owner), batch);
  }

  private static void upload(Client me, String path, Exercise exercise) {
    String output = FaultyPrograms.rightOutput(exercise, me.get(path + "/input").body());
    me.upload(
        path,
        Map.of("csrf", me.token()),
        Map.of("output", output.getBytes(UTF_8), "source", (SECRET + NAME).getBytes(UTF_8)));
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  /** A route that names a part, a format or a mistake is walked with real ones. */
  private static Stream<Route> forEachValue(Route route) {
    String path = route.path();
    List<String> values = List.of(MISTAKE.id());
    if (path.contains("{format}")) {
      values = Stream.of(ExportFormat.values()).map(ExportFormat::id).toList();
    } else if (path.contains("/override/")) {
      values = List.of("h", "program", "total");
    }
    return values.stream()
        .map(
            value ->
                new Route(
                    route.method(),
                    path.replaceAll("\\{(part|format|mistake)}", value),
                    route.handler()));
  }

  /** Every other parameter gets 1, which is a first attempt, variant or question. */
  private static String path(Route route) {
    Map<String, Integer> ids =
        Map.of(
            "course",
            room.course().id(),
            "assignment",
            room.assignment().id(),
            "student",
            owner.id());
    return PARAMETER
            .matcher(route.path())
            .replaceAll(name -> ids.getOrDefault(name.group(1), 1).toString())
        + "?part=questions&batch="
        + batch
        + "&student="
        + owner.id();
  }

  private static Client.Answer ask(Client client, Route route) {
    return route.method().equals(HandlerType.GET)
        ? client.get(path(route))
        : client.send(path(route), Map.of());
  }

  private static boolean forStudents(Route route) {
    return route.path().startsWith("/my");
  }

  private static void assertSentToSignIn(Client client, Stream<Route> routes) {
    routes.forEach(
        route -> {
          Client.Answer answer = ask(client, route);
          assertThat(answer.path()).as(route.method() + " " + route.path()).startsWith("/signin");
          assertThat(answer.body()).doesNotContain(SECRET);
        });
  }

  private static void assertNotFound(Client client, Stream<Route> routes) {
    routes
        .filter(route -> route.path().matches(".*\\{(course|assignment|student|platform)}.*"))
        .forEach(
            route ->
                assertThat(ask(client, route).status())
                    .as(route.method() + " " + route.path())
                    .isEqualTo(404));
  }

  private static void assertNothingOfTheOwner(Client client) {
    guarded.forEach(
        route ->
            assertThat(ask(client, route).body())
                .as(route.path())
                .doesNotContain(SECRET, "Ownerenko"));
  }

  @Test
  void aGuestIsAskedToSignIn() {
    assertSentToSignIn(site.guest().withCookie("shiftlab_csrf", "token"), guarded.stream());
  }

  @Test
  void aStudentReachesNoStaffPage() {
    assertSentToSignIn(site.as(owner), guarded.stream().filter(route -> !forStudents(route)));
  }

  @Test
  void aClassmateSeesNothingOfAnotherStudent() {
    Client classmate = site.as(room.enrol("Classmate", 1));
    assertNothingOfTheOwner(classmate);
    assertThat(classmate.get(room.myPath() + "/attempts/1").status()).isEqualTo(404);
    assertThat(site.as(owner).get(room.myPath() + "/attempts/1").body())
        .contains(SECRET, "Ownerenko");
  }

  @Test
  void anotherCoursesStudentFindsNothing() {
    assertNotFound(
        site.as(elsewhere.enrol("Outsider", 1)),
        guarded.stream().filter(RouteWalkTest::forStudents));
  }

  @Test
  void anotherCoursesInstructorFindsNothing() {
    Client stranger = site.as(elsewhere.instructor());
    assertNotFound(stranger, guarded.stream().filter(route -> !forStudents(route)));
    assertSentToSignIn(stranger, guarded.stream().filter(RouteWalkTest::forStudents));
    assertNothingOfTheOwner(stranger);
  }

  @Test
  void aStudentIsNotFoundThroughAnotherCourse() {
    Client stranger = site.as(elsewhere.instructor());
    for (Route route : guarded) {
      if (route.path().contains("{student}")) {
        String mixed =
            route
                .path()
                .replace("{course}", "" + elsewhere.course().id())
                .replace("{assignment}", "" + elsewhere.assignment().id());
        assertThat(ask(stranger, new Route(route.method(), mixed, route.handler())).status())
            .as(route.path())
            .isEqualTo(404);
      }
    }
  }

  @Test
  void noPostIsTakenWithoutItsTokenOrFromAnotherSite() {
    for (Route route : guarded) {
      if (route.method().equals(HandlerType.POST)) {
        Person person = forStudents(route) ? owner : room.instructor();
        assertThat(site.as(person).post(path(route), Map.of("csrf", "guessed")).path())
            .as(route.path())
            .startsWith("/signin");
        assertThat(
                site.as(person)
                    .withHeader("Origin", "http://other.example")
                    .send(path(route), Map.of())
                    .text())
            .as(route.path())
            .contains("another site");
      }
    }
  }

  @Test
  void theOwnersPagesWorkInBothLanguagesAndTextStaysText() {
    for (Route route : guarded) {
      if (route.method().equals(HandlerType.GET)) {
        for (String language : List.of("en", "uk")) {
          Client.Answer answer =
              ask(
                  site.as(forStudents(route) ? owner : room.instructor())
                      .withHeader("Accept-Language", language),
                  route);
          assertThat(answer.status()).as(route.path()).isEqualTo(200);
          assertThat(answer.path()).as(route.path()).doesNotStartWith("/signin");
          assertThat(answer.header("Cache-Control")).as(route.path()).isEqualTo("no-store");
          if (answer.header("Content-Type").startsWith("text/html")) {
            assertThat(answer.body()).as(route.path()).doesNotContain("<b>x</b>");
          }
        }
      }
    }
  }
}

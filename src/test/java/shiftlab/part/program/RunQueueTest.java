package shiftlab.part.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import shiftlab.account.Student;
import shiftlab.attempt.Attempt;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.sandbox.Sandbox;
import shiftlab.security.Throttle;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;

/** A hand-in from its arrival to its result, among deadlines, mergers and failures. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class RunQueueTest extends RunningFixture {
  private static final String BROKEN = "print('<b>x</b>'";

  private Client.Answer trySample(String code) {
    return me.upload(
        path("program"),
        Map.of("csrf", me.token(), "language", "python", "code", code, "sample", ""),
        Map.of());
  }

  @Test
  void aHandInIsTimedOnArrivalAndShowsItsPlace() {
    paste(site.as(classmate), "program", "c", program("rabin-karp.c"));
    site.clock().advance(Duration.ofSeconds(1));
    assertThat(paste(me, "program", "python", KMP).text()).contains("Its place in the queue: 2");
    assertThat(me.get(path("program") + "/place?attempt=1").body()).contains("\"place\":2");
    assertThat(room.grade(student).incomplete()).isTrue();
    assertThat(staff.get(room.staffPath() + "/export/json").body())
        .contains("\"state\":\"waiting\"");
    close();
    runAll();
    assertThat(grade("program").late()).isFalse();
    assertThat(grade("program").earned()).isEqualByComparingTo("10");
    assertThat(me.get(path("program") + "/place?attempt=1").body()).contains("\"place\":0");
  }

  @Test
  void aCompilersErrorIsTextAndGivesTheAttemptBack() {
    paste(me, "program", "python", BROKEN);
    site.clock().advance(Duration.ofSeconds(1));
    runAll();
    Client.Answer page = me.get(path("program") + "/attempts/1");
    assertThat(page.path()).isEqualTo(path("program"));
    assertThat(page.page().select("#trial pre").text()).contains("SyntaxError", "<b>x</b>");
    assertThat(page.page().select("#code").val()).isEqualTo(BROKEN);
    assertThat(used("program")).isZero();
    assertThat(me.get(room.myPath()).page().select("[data-returned]")).hasSize(1);
    assertThat(staff.get(room.staffPath() + "/students/" + student.id()).text())
        .contains("was returned", BROKEN);

    run(me, "program", "python", KMP);
    assertThat(me.get(room.myPath()).page().select("[data-returned]")).isEmpty();
  }

  @Test
  void aLaterHandInTakesTheNumberOfOneThatComesBack() {
    paste(me, "program", "python", BROKEN);
    paste(me, "program", "python", KMP);
    runAll();
    assertThat(room.attempts(student, "program")).extracting(Attempt::number).containsExactly(1);
    String input = me.get(path("program") + "/attempts/1/input").body();
    assertThat(me.get(path("program") + "/attempts/1").text())
        .contains("24 of 24", input.lines().toList().get(1));
  }

  @Test
  void waitingHandInsCountAgainstTheLimitAndADoubleClickIsOne() {
    set(Map.of("attempts", "1"));
    twiceAtOnce(
        () -> assertThat(paste(me, "program", "python", KMP).path()).endsWith("/attempts/1"));
    assertThat(paste(me, "program", "python", "# newer\n" + KMP).text())
        .contains("no attempts left", "# newer");

    Client.Answer waiting = me.get(path("program") + "/attempts/1");
    String fingerprint = waiting.page().select("[name=fingerprint]").val();
    assertThat(me.send(waiting.path() + "/take-back", Map.of("fingerprint", "other")).text())
        .contains("can no longer");
    assertThat(
            me.send(waiting.path() + "/take-back", Map.of("fingerprint", fingerprint))
                .page()
                .select("#code")
                .val())
        .isEqualTo(KMP.strip());
    assertThat(used("program")).isZero();
  }

  @Test
  void aFailureOfOursCostsNothing() {
    use(Sandbox.hiding(Path.of("/usr/bin/tar")));
    assertThat(run(me, "program", "python", KMP).text())
        .contains("could not run this program", "Take it back");
    assertThat(grade("program").share()).isNull();
    passTheDeadline();

    switchRunningOn();
    new RunQueue(site.wiring().database(), site.wiring().attempts()).retryStalled();
    runAll();
    assertThat(grade("program").points().earned())
        .isEqualByComparingTo(grade("program").worth().most());
    assertThat(used("program")).isOne();
  }

  @Test
  void onAServerThatRunsNoneStaffReadWhatWasWaiting() {
    paste(me, "program", "python", KMP);
    site.restart();
    String marking =
        staff.get(room.staffPath() + "/marking").page().select("a.primary").attr("href");
    assertThat(staff.get(marking).text()).contains("could not run this program");
    staff.submit(marking, Map.of("mark", "5", "note", "By eye"));
    assertThat(me.get(path("program") + "/attempts/1").text())
        .contains("Points: 5 of 5.56", "By eye");
  }

  @Test
  void theSampleUsesNoAttemptAndIsLimitedInRate() {
    assertThat(trySample(KMP).text()).contains("Its place in the queue: 1");
    runAll();
    assertThat(me.get(path("program")).text())
        .contains("Cases passed: 3 of 3", "1000001: 0 2 4 | 0 0 1");
    assertThat(used("program")).isZero();
    assertThat(room.grade(student).hasWork()).isFalse();

    IntStream.range(1, ProgramContext.MOST_SAMPLES).forEach(unused -> trySample(KMP));
    Client.Answer refused = trySample("# kept");
    assertThat(refused.text()).contains("You have used your 10 runs");
    assertThat(refused.page().select("#code").val()).isEqualTo("# kept");
    site.clock().advance(Throttle.WINDOW);
    assertThat(trySample(KMP).text()).contains("Its place in the queue: 1");
  }

  @Test
  void aLanguageThatIsNotRunGoesWithItsOutput() {
    Map<String, byte[]> files =
        new HashMap<>(Map.of("source:a.go", "package main".getBytes(StandardCharsets.UTF_8)));
    assertThat(me.upload(path("program"), Map.of("csrf", me.token()), files).text())
        .contains("does not run this language");
    assertThat(paste(me, "program", "", KMP).text()).contains("Choose the language");

    files.put(
        "output",
        output(me, "program", Exercise.KMP, FaultyPrograms.Bug.NONE)
            .getBytes(StandardCharsets.UTF_8));
    assertThat(me.upload(path("program"), Map.of("csrf", me.token()), files).text())
        .contains("The points wait");
  }

  @Test
  void changingTheLanguageOfThePageHandsNothingIn() {
    Client.Answer page =
        me.upload(
            path("program") + "?lang=uk",
            Map.of("csrf", me.token(), "code", KMP, "language", "python", "action", "switch"),
            Map.of());
    assertThat(page.page().select("#code").val()).isEqualTo(KMP.strip());
    assertThat(used("program")).isZero();
  }

  @Test
  void aPostThatOnlySavesHandsNothingIn() {
    me.send(path("program"), Map.of("code", KMP, "language", "python", "action", "save"));
    assertThat(used("program")).isZero();
  }

  @Test
  void aMergerKeepsTheQueueAndEachInput() throws IOException {
    Student second = room.enrol("Олена Непарна", 3);
    upload(
        site.as(second),
        "program",
        output(site.as(second), "program", Exercise.KMP, FaultyPrograms.Bug.MISSED_OVERLAPS));
    String input = site.as(second).get(path("program") + "/attempts/1/input").body();
    // Earlier versions stored no input.
    site.wiring()
        .database()
        .update(
            "UPDATE part_content SET content = json_remove(content, '$.input', '$.report.mistakes')");
    site.clock().advance(Duration.ofMinutes(1));
    paste(site.as(second), "bracelet", "python", BROKEN);
    paste(me, "program", "python", KMP);
    String merge = room.coursePath() + "/students/" + student.id() + "/merge?with=" + second.id();
    staff.apply(staff.get(merge));

    Student merged =
        site.wiring().students().enrolled(room.course().id()).stream()
            .filter(one -> one.id() != classmate.id())
            .findFirst()
            .orElseThrow();
    runAll();
    assertThat(room.attempts(merged, "program")).hasSize(2);
    assertThat(room.grade(merged).line("program").orElseThrow().earned())
        .isEqualByComparingTo("10");
    assertThat(site.as(merged).get(path("program") + "/attempts/1/input").body()).isEqualTo(input);
    assertThat(site.as(merged).get(path("bracelet")).text()).contains("SyntaxError");
  }

  @Test
  void aRemovedStudentsProgramDoesNotHoldTheQueueUp() {
    paste(me, "program", "python", BROKEN);
    site.wiring().students().setRemoved(student, true);
    runAll();
    assertThat(used("program")).isZero();
  }

  @Test
  void aCommentDoesNotUndoFewerPoints() {
    run(me, "program", "python", KMP);
    run(me, "program", "python", KMP + "# 2");
    String marking =
        room.staffPath() + "/marking/sources/program/students/" + student.id() + "/attempts/";

    Client.Answer next = staff.submit(marking + 1, Map.of("mark", "0", "note", "From a website"));
    assertThat(next.path()).isEqualTo(marking + 2);
    staff.submit(next, Map.of("mark", "0", "note", "The same"));

    assertThat(run(me, "program", "python", KMP + "# 3").text()).contains("must be read too");
    assertThat(grade("program").earned()).isZero();
    assertThat(room.grade(student).incomplete()).isTrue();
    staff.submit(marking + 3, Map.of());
    assertThat(grade("program").earned()).isEqualByComparingTo("10");
    assertThat(room.grade(student).incomplete()).isFalse();
  }

  @Test
  void replacingASourceThatWasMarkedDownLetsNoRunCountUnread() {
    uploadUnread(me, "program", output(me, "program", Exercise.KMP, FaultyPrograms.Bug.NONE));
    String marking =
        room.staffPath() + "/marking/sources/program/students/" + student.id() + "/attempts/";
    staff.submit(marking + 1, Map.of("mark", "2", "note", "From a website"));
    run(me, "program", "python", KMP);

    Client.Answer replaced =
        me.upload(
            path("program") + "/attempts/1/source",
            Map.of("csrf", me.token()),
            Map.of("source:other.py", "print('other')".getBytes(StandardCharsets.UTF_8)));

    assertThat(grade("program").points().earned()).isNull();
    assertThat(room.grade(student).incomplete()).isTrue();
    assertThat(replaced.text()).contains("The points wait").doesNotContain("given fewer points");
    staff.submit(marking + 2, Map.of("mark", "0", "note", "The same"));
    staff.submit(marking + 1, Map.of());
    assertThat(grade("program").earned()).isEqualByComparingTo("10");
    assertThat(room.grade(student).incomplete()).isFalse();
  }

  @Test
  void coursesShareTheQueueAndNothingElse() {
    Classroom other = new Classroom(site.wiring(), "colleague");
    other.weigh(10, "program");
    Student stranger = other.enrol("Чужа Марта", 1);
    Client client = site.as(stranger);
    client.upload(
        other.myPath() + "/parts/program",
        Map.of("csrf", client.token(), "language", "python", "code", KMP),
        Map.of());
    assertThat(paste(me, "program", "python", BROKEN).text()).contains("Its place in the queue: 2");
    runAll();
    assertThat(other.grade(stranger).line("program").orElseThrow().earned())
        .isEqualByComparingTo("10");
    assertThat(used("program")).isZero();
  }

  @Test
  void anErasedStudentsProgramLeavesTheQueue() throws InterruptedException {
    paste(me, "program", "python", KMP);
    trySample(KMP);
    site.wiring().erasure().erase(student);
    assertThat(site.wiring().runner().runNext()).isFalse();
  }
}

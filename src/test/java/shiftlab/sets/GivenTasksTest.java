package shiftlab.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.assignment.Settings;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Change;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.search.NaiveRun;
import shiftlab.search.Task;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.variant.VariantGenerator;

/** What a change of the variants does to students. */
class GivenTasksTest extends SetsFixture {
  private static final Task CORRECTED = Task.of("abababcab", "ababc", 13);
  private static final Map<String, String> CORRECTION =
      Map.of("text", "abababcab", "pattern", "ababc", "prime", "13", "consent", "on");

  private boolean paused(int variant) {
    return !site.guest().get("/variants/" + variant).page().select("[data-paused]").isEmpty();
  }

  private static KnownSet file(long seed) {
    return new KnownSet(
        "autumn",
        KnownSet.Source.FILE,
        "autumn.json",
        VariantGenerator.set("", SampleTasks.defaultSettings(3), seed));
  }

  @Test
  void aSetInUseChangesOnlyWithConsentAndForThoseWithoutATask() {
    String copy = copyHandout();
    use(copy);
    Student handedIn = opening("Handed in", 2);
    room.handIn(handedIn, room.right(handedIn));
    Student opened = opening("Opened", 32);
    Student absent = room.enrol("Absent", 62);

    Client.Answer asked = teacher.submit(copy + "/variants/2", Map.of("prime", "29"));
    assertThat(asked.status()).isEqualTo(422);
    assertThat(asked.page().select("[data-uses] li").text())
        .isEqualTo("Lab 5. Students who have what you are changing: 2.");
    assertThat(taskOf(absent).task()).isEqualTo(Sheets.variant(2));

    teacher.submit(asked, CORRECTION);
    assertThat(taskOf(absent).task()).isEqualTo(CORRECTED);
    assertThat(taskOf(opened).task()).isEqualTo(Sheets.variant(2));
    assertThat(taskOf(handedIn).task()).isEqualTo(Sheets.variant(2));
    assertThat(room.grade(handedIn).score()).isEqualByComparingTo("100");
    assertThat(logged(Change.Kind.SETTING).get(0))
        .isEqualTo(
            new Change(
                Change.Kind.SETTING,
                "set",
                "2: T = cbafcbcbacbcbedcak, P = cbcbacbcbc, q = 11",
                "2: T = abababcab, P = ababc, q = 13",
                ""));
    assertThat(paused(2)).as("two students still work the handout's variant").isTrue();
  }

  @Test
  void onRequestTheChangeReachesThoseWhoHandedNothingIn() {
    String copy = copyHandout();
    use(copy);
    Student handedIn = opening("Handed in", 2);
    room.handIn(handedIn, room.right(handedIn));
    Student opened = opening("Opened", 32);
    opening("Of another variant", 3);

    teacher.submit(
        copy + "/variants/2",
        Client.with(CORRECTION, Map.of("redeal", "on", "reason", "misprint")));
    assertThat(taskOf(opened).task()).isEqualTo(CORRECTED);
    assertThat(taskOf(handedIn).task()).isEqualTo(Sheets.variant(2));
    assertThat(logged(Change.Kind.VARIANT)).extracting(Change::reason).containsExactly("misprint");

    String terms = room.staffPath() + "/terms?student=" + handedIn.id();
    teacher.submit(terms, Map.of("days", "1"));
    assertThat(taskOf(handedIn).task()).isEqualTo(Sheets.variant(2));
    teacher.submit(terms, Map.of("renew", "on"));
    assertThat(taskOf(handedIn).task()).isEqualTo(CORRECTED);
    assertThat(room.grade(handedIn).score()).isEqualByComparingTo("100");
  }

  @Test
  void aPublicWorksheetStaysPausedWhileSomeoneHoldsItsVariant() {
    opening("Opened", 5);
    use(Settings.Tasks.PERSONAL);
    assertThat(paused(5)).isTrue();
    assertThat(paused(6)).isFalse();
    teacher.submit(room.staffPath() + "/settings", Map.of("redeal", "on"));
    assertThat(paused(5)).isFalse();
  }

  @Test
  void aLargerSetIsDealtByListNumberButAChosenVariantStays() {
    Student wrapped = opening("Wrapped", 35);
    Student moved = opening("Moved", 1);
    teacher.submit(room.staffPath() + "/terms?student=" + moved.id(), Map.of("variant", "9"));
    String set = teacher.submit(sets + "/generate", Map.of("count", "40")).path();
    teacher.submit(room.staffPath() + "/settings", Map.of("set", idOf(set), "redeal", "on"));
    assertThat(taskOf(wrapped).task()).isEqualTo(stored(set).find(35).orElseThrow().task());
    assertThat(taskOf(moved).task()).isEqualTo(stored(set).find(9).orElseThrow().task());
  }

  @Test
  void removingAVariantMovesOnlyItsOwnListNumberAndSaysWhere() {
    String copy = copyHandout();
    use(copy);
    Student opened = opening("Opened", 3);
    teacher.submit(copy + "/variants/3/remove", Map.of("consent", "on"));

    assertThat(
            IntStream.rangeClosed(2, 5).mapToObj(number -> taskOf(room.enrol("Student", number))))
        .extracting(ServedTask::variant)
        .containsExactly(2, 1, 4, 5);
    assertThat(taskOf(opened).task()).isEqualTo(Sheets.variant(3));
    assertThat(teacher.get(copy).page().select("#variant-1").text())
        .contains("The set has no variant 3, so students with such a list number get this one.");
    assertThat(
            teacher
                .get(room.staffPath() + "/settings")
                .page()
                .select("[data-warning=skipped-number]")
                .text())
        .endsWith("1 (No. 1)");
    assertThat(teacher.get(copy + "/table").page().select("[data-skipped]").text())
        .endsWith(": 3 → 1.");
    assertThat(teacher.get(sets + "/lab5/table").page().select("[data-skipped]")).isEmpty();
  }

  @Test
  void personalVariantsDifferStayAndAreGraded() {
    use(Settings.Tasks.PERSONAL);
    List<Student> students =
        IntStream.range(0, 40).mapToObj(i -> room.enrol("Student " + i, 1 + i % 2)).toList();
    List<ServedTask> tasks = students.stream().map(this::taskOf).toList();
    assertThat(tasks).extracting(ServedTask::task).doesNotHaveDuplicates();
    assertThat(tasks)
        .allSatisfy(served -> assertThat(NaiveRun.of(served.task()).shifts()).isNotEmpty());
    site.restart();
    assertThat(students.stream().map(this::taskOf)).isEqualTo(tasks);

    Student first = students.get(0);
    site.as(first)
        .submit(room.myPath() + "/sheet", Sheets.right(tasks.get(0).task(), tasks.get(0).coding()));
    assertThat(
            site.wiring()
                .grades()
                .of(site.wiring().assignments().of(room.course().id()).get(0), first)
                .score())
        .isEqualByComparingTo("100");
  }

  @Test
  void anAssignmentOutlastsItsFile() {
    VariantSets all = site.wiring().sets();
    all.loadFiles(List.of(file(1)));
    String id = all.offered(room.course()).toList().get(1).id();
    use(id);
    Student student = room.enrol("Student", 2);
    Task task = file(1).content().find(2).orElseThrow().task();

    assertThat(all.loadFiles(List.of(file(1)))).isEmpty();
    assertThat(all.loadFiles(List.of(file(2)))).containsExactly("autumn.json");
    assertThat(
            teacher
                .get(room.staffPath() + "/settings")
                .page()
                .select("#field-set label")
                .eachText())
        .contains("autumn.json (earlier version)", "autumn.json");
    assertThat(all.offered(new Classroom(site.wiring(), "stranger").course()))
        .extracting(KnownSet::source)
        .containsExactly(KnownSet.Source.HANDOUT, KnownSet.Source.FILE);
    assertThat(taskOf(student).task()).isEqualTo(task);

    all.loadFiles(List.of());
    assertThat(site.as(student).get(room.myPath() + "/sheet").text())
        .contains(task.text().toString());
    all.loadFiles(List.of(file(1)));
    assertThat(all.offered(room.course()))
        .extracting(KnownSet::id)
        .containsExactly(Settings.Tasks.HANDOUT, id);
  }

  @Test
  void theLogNamesTheSetsAndEveryStaffPageCopesWithPersonalVariants() {
    String set = teacher.submit(sets + "/generate", Map.of("title", "Autumn", "count", "3")).path();
    use(set);
    use(Settings.Tasks.PERSONAL);
    teacher.send(set + "/delete", Map.of());
    Student student = opening("Student", 1);
    room.handIn(student, room.withH(student, 100));
    assertThat(teacher.get(room.staffPath() + "/log").text())
        .contains("The handout’s 30 variants", "“Autumn”", "A variant for each student");
    assertThat(
            teacher.get(room.staffPath()).page().select(".tabs a").eachAttr("href").stream()
                .flatMap(
                    tab ->
                        teacher
                            .get(tab)
                            .page()
                            .select(".tabs a, .tab-pages a")
                            .eachAttr("href")
                            .stream())
                .distinct())
        .hasSizeGreaterThan(10)
        .allSatisfy(path -> assertThat(teacher.get(path).status()).as(path).isEqualTo(200));
  }
}

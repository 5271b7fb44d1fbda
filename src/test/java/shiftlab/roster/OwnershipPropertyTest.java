package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Instructor;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Receipt;
import shiftlab.roster.Faculty.Human;
import shiftlab.roster.Faculty.Style;
import shiftlab.roster.matching.Namesakes;
import shiftlab.roster.matching.RosterPlan;
import shiftlab.security.Secrets;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestData;

/**
 * No sequence of imports, edits, joins and mergers gives one student's attempt to another, as long
 * as questions are answered truthfully. {@code -Dhistories=N} tries more seeds.
 */
class OwnershipPropertyTest {
  private static final int STEPS = 60;

  private int imports;
  private int undecidable;
  private int matched;
  private int asked;

  @Test
  void everyAttemptStaysWithItsAuthor() {
    try (TestData data = new TestData()) {
      for (int seed = 0; seed < Integer.getInteger("histories", 60); seed++) {
        new Term(data.wiring(), seed).run();
      }
    }

    // Neither skipping the lists nor asking about everyone may be what holds the property up.
    assertThat(undecidable).isLessThan(imports / 3);
    assertThat(matched).isGreaterThan(2 * asked);
    assertThat(asked).isGreaterThan(imports / 2);
  }

  private final class Term {
    private final Wiring wiring;
    private final int seed;
    private final Random random;
    private final Faculty faculty;
    private final Classroom room;
    private final RosterEdits edits;
    private final Map<Integer, Human> owners = new HashMap<>();
    private int attempts;

    Term(Wiring wiring, int seed) {
      this.wiring = wiring;
      this.seed = seed;
      random = new Random(seed);
      faculty = new Faculty(random);
      Instructor teacher =
          wiring.instructors().all().stream()
              .findFirst()
              .orElseGet(() -> new Classroom(wiring).instructor());
      room = new Classroom(wiring, teacher);
      edits = new RosterEdits(wiring, room);
    }

    void run() {
      for (int step = 0; step < STEPS; step++) {
        switch (random.nextInt(10)) {
          case 0, 1, 2 -> faculty.live();
          case 3, 4 -> importAList();
          case 5 -> join(faculty.anyone());
          case 6 -> edit(faculty.anyone());
          case 7 -> mergeTwins();
          default -> handIn(faculty.anyone());
        }
      }
      int found = 0;
      for (Student student : all()) {
        for (Attempt attempt : room.attempts(student)) {
          String author = room.sheet(student, attempt.number()).typed().fields().get("h");
          assertThat(author).as("seed %d", seed).isEqualTo("" + owners.get(student.id()).id);
          found++;
        }
        assertThat(student.identity().email())
            .as("seed %d", seed)
            .isIn("", "s" + owners.get(student.id()).id + "@example.edu");
      }
      assertThat(found).as("seed %d", seed).isEqualTo(attempts);
    }

    private void importAList() {
      Style style = faculty.anyStyle();
      List<Human> people = faculty.anyList();
      List<Identity> lines = people.stream().map(one -> faculty.line(one, style)).toList();
      imports++;
      if (all().stream().anyMatch(student -> isReplacedByNamesake(student, people, lines))) {
        undecidable++;
        return;
      }
      RosterPlan plan =
          edits.plan(
              lines,
              doubt -> OptionalInt.of(lineOf(people.get(doubt.index()), doubt.candidates())));
      for (int i = 0; i < lines.size(); i++) {
        Student known = plan.steps().get(i).known();
        if (known != null) {
          matched++;
          assertThat(owners.get(known.id()))
              .as(
                  "seed %d: %s as %s%nin %s%nof %s",
                  seed, lines.get(i), known, lines, all().stream().map(Student::identity).toList())
              .isSameAs(people.get(i));
        }
      }
      asked += plan.doubts().size();
      matched -=
          (int)
              plan.doubts().stream()
                  .filter(doubt -> plan.steps().get(doubt.index()).known() != null)
                  .count();
      edits.save(plan);
      Iterator<Student> added =
          all().stream()
              .filter(one -> !owners.containsKey(one.id()))
              .sorted(Comparator.comparing(Student::id))
              .iterator();
      for (int i = 0; i < lines.size(); i++) {
        if (plan.steps().get(i).known() == null) {
          owners.put(added.next().id(), people.get(i));
        }
      }
    }

    /**
     * A student has left their group or their name, and the group has a namesake with nothing to
     * tell them apart. No reader of the list could be sure.
     */
    private boolean isReplacedByNamesake(
        Student student, List<Human> people, List<Identity> lines) {
      List<Integer> mates =
          all().stream()
              .filter(one -> one.group().equals(student.group()))
              .map(one -> people.indexOf(owners.get(one.id())))
              .toList();
      // The group may have a new name, under which most of it is listed.
      Predicate<String> isOwnGroup =
          group ->
              group.equals(student.group())
                  || mates.stream()
                              .filter(i -> i >= 0 && lines.get(i).group().equals(group))
                              .count()
                          * 2
                      >= mates.size();
      int own = people.indexOf(owners.get(student.id()));
      return lines.stream()
          .filter(line -> Namesakes.mayBeOne(line, student.identity()))
          .filter(
              line ->
                  line.group().isEmpty()
                      || student.group().isEmpty()
                      || isOwnGroup.test(line.group()))
          .anyMatch(
              line ->
                  own < 0
                      || !lines.get(own).group().equals(line.group())
                      || !Namesakes.mayBeOne(lines.get(own), student.identity()));
    }

    private void join(Human who) {
      Identity claim = faculty.line(who, Style.JOINING);
      // The same blind spot: an unclaimed line with the very name, group and number is taken to be
      // theirs.
      if (all().stream()
          .anyMatch(
              one ->
                  owners.get(one.id()) != who
                      && one.number() == claim.number()
                      && Namesakes.mayBeOne(one.identity(), claim))) {
        return;
      }
      String form = Secrets.token();
      int chosen = lineOf(who, wiring.joining().candidates(room.course().id(), claim, form));
      Student line =
          wiring.joining().join(room.course().id(), claim, form, chosen).orElseThrow().student();
      assertThat(owners.computeIfAbsent(line.id(), unused -> who))
          .as("seed %d", seed)
          .isSameAs(who);
    }

    private void edit(Human who) {
      List<Student> own = linesOf(who);
      if (own.size() == 1) {
        wiring
            .rosterChanges()
            .edit(
                new Staff(room.instructor(), room.course()),
                RosterPlan.ofEdits(
                    all(),
                    List.of(new RosterPlan.Step(faculty.line(who, Style.WHOLE), own.get(0)))),
                List.of());
        wiring.students().setRemoved(own.get(0), random.nextInt(4) == 0);
      }
    }

    private void mergeTwins() {
      all().stream()
          .map(one -> linesOf(owners.get(one.id())))
          .filter(own -> own.size() > 1)
          .findFirst()
          .ifPresent(own -> edits.merge(own.get(0), own.get(1)));
    }

    /** The sheet's h says whose it is. */
    private void handIn(Human who) {
      for (Student line : linesOf(who)) {
        if (room.handIn(line, Map.of("h", "" + who.id, "p", "" + attempts)).kind()
            == Receipt.Kind.ACCEPTED) {
          attempts++;
        }
      }
    }

    private int lineOf(Human who, List<Student> offered) {
      return offered.stream()
          .filter(one -> owners.get(one.id()) == who)
          .mapToInt(Student::id)
          .findFirst()
          .orElse(0);
    }

    private List<Student> linesOf(Human who) {
      return all().stream().filter(one -> owners.get(one.id()) == who).toList();
    }

    private List<Student> all() {
      return wiring.students().all(room.course().id());
    }
  }
}

package shiftlab.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.app.Wiring;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Settings.CodingMode;
import shiftlab.db.DataFolder;
import shiftlab.signal.SimulatedCohort.Member;
import shiftlab.signal.SimulatedCohort.Role;
import shiftlab.signal.SimulatedCohort.Taken;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestClock;
import shiftlab.variant.GeneratorSettings;
import shiftlab.variant.VariantGenerator;

/** Who gets a signal in simulated classes. {@code -Dstudents -Dclasses -Dseed} choose others. */
@Tag("slow")
class SignalRatesTest {
  private static final int STUDENTS = Integer.getInteger("students", 90);
  private static final int CLASSES = Integer.getInteger("classes", 6);
  private static final long SEED = Long.getLong("seed", 5_000);

  @TempDir Path folder;

  private record Found(Member member, boolean wasCopied, Set<Signal.Kind> kinds) {
    Role role() {
      return member.role();
    }
  }

  private final List<Found> found = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"handout, ASSIGNED", "generated, ASSIGNED", "handout, CHAR_CODE"})
  void copiersAndGuessersHaveSignalsAndHonestStudentsHardlyAny(String set, CodingMode mode) {
    try (Wiring wiring = Wiring.open(new DataFolder(folder), new TestClock())) {
      for (long seed = SEED; seed < SEED + CLASSES; seed++) {
        simulate(wiring, set, mode, seed);
      }
    }
    System.out.println(set + " variants, coding " + mode);
    for (Role role : Role.values()) {
      percent("  " + role, one -> one.role() == role && !one.wasCopied());
    }
    double honest = percent("honest", one -> one.role().isHonest() && !one.wasCopied());
    double guessers = percent("guessers", one -> one.role().guesses());
    percent("copiers", one -> one.role().copies());
    percent(
        "copiers of a whole sheet",
        one -> one.role().copies() && one.role() != Role.COPIES_KMP_ONLY);
    Map<Taken, Double> copiers = new EnumMap<>(Taken.class);
    for (Taken taken : EnumSet.complementOf(EnumSet.of(Taken.NO_COPY))) {
      copiers.put(taken, percent("  who took " + taken, one -> one.member().taken() == taken));
    }
    percent("copied from", Found::wasCopied);
    double allHonest = percent("honest, copied from or not", one -> one.role().isHonest());

    assertThat(honest).isLessThanOrEqualTo(2);
    assertThat(guessers).isGreaterThanOrEqualTo(90);
    if (mode == CodingMode.ASSIGNED) {
      assertThat(copiers.get(Taken.ANOTHER_CODING)).isGreaterThanOrEqualTo(90);
      assertThat(allHonest).isLessThanOrEqualTo(2);
    } else {
      // Under one coding only slips show, and typos or a named mistake hide some of them.
      assertThat(copiers.get(Taken.SEVERAL_SLIPS)).isGreaterThanOrEqualTo(40);
    }
  }

  private void simulate(Wiring wiring, String set, CodingMode mode, long seed) {
    Classroom room =
        wiring
            .instructors()
            .find("teacher")
            .map(known -> new Classroom(wiring, known))
            .orElseGet(() -> new Classroom(wiring));
    String setId =
        set.equals("handout")
            ? Settings.Tasks.HANDOUT
            : wiring
                .sets()
                .add(
                    room.course(),
                    set,
                    "",
                    VariantGenerator.set(set, GeneratorSettings.DEFAULT, seed))
                .orElseThrow();
    Assignment assignment = SimulatedCohort.with(room, setId, mode);
    SimulatedCohort cohort = new SimulatedCohort(wiring, assignment, STUDENTS, seed);
    Map<Integer, List<Signal>> signals = wiring.signals().of(assignment).byStudent();
    for (Member member : cohort.members()) {
      Set<Signal.Kind> kinds = EnumSet.noneOf(Signal.Kind.class);
      signals
          .getOrDefault(member.student().id(), List.of())
          .forEach(signal -> kinds.add(signal.kind()));
      kinds.remove(Signal.Kind.NOT_ON_LIST);
      found.add(new Found(member, cohort.wasCopied(member.student()), kinds));
    }
  }

  private double percent(String who, Predicate<Found> wanted) {
    List<Found> some = found.stream().filter(wanted).toList();
    long signalled = some.stream().filter(one -> !one.kinds().isEmpty()).count();
    double percent = 100.0 * signalled / some.size();
    Map<Signal.Kind, Long> byKind =
        some.stream()
            .flatMap(one -> one.kinds().stream())
            .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
    System.out.printf(
        Locale.ROOT,
        "  %-28s %5.1f%% %4d of %4d %s%n",
        who,
        percent,
        signalled,
        some.size(),
        byKind);
    return percent;
  }
}

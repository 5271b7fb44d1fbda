package shiftlab.part.program;

import java.time.Instant;
import java.util.Random;
import java.util.stream.Collectors;
import shiftlab.attempt.Attempt;
import shiftlab.part.Simulation;
import shiftlab.part.SourceFile;
import shiftlab.part.Submission;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.security.Secrets;

/** Uploads a made-up student's program, for the demo. One in three gets some cases wrong. */
final class SimulatedProgram {
  /** Only an excerpt, since students could hand a whole program in as their own. */
  private static final String SOURCE =
      """
      # A made-up excerpt, not a solution. Вигаданий уривок, а не розв’язок.
      def occurrences(text, pattern):
          n, m = len(text), len(pattern)
          shifts = []
          for shift in range(n - m + 1):
              k = 0
              while k < m and text[shift + k] == pattern[k]:
                  k += 1
              if k == m:
                  shifts.append(shift)
          return shifts
      """;

  private static final String SHORT_SOURCE =
      """
      # A made-up excerpt, not a solution. Вигаданий уривок, а не розв’язок.
      for case in read_cases():
          print(solve(case))
      """;

  private SimulatedProgram() {}

  static void upload(
      ProgramPart part, ProgramContext programs, Simulation simulation, int place, Instant at) {
    Submission sent = simulation.by(place, part, at);
    Exercise exercise = part.exercise(sent.assignment(), sent.student());
    ProgramRun.Input offered =
        programs.runs().offered(sent.assignment(), sent.student(), part.id(), 1);
    CaseFile input = exercise.input(offered.seed());
    boolean faulty = simulation.random().nextInt(3) == 0;

    Random cases = new Random(simulation.random().nextLong());
    boolean stopsEarly = exercise.isProgram() && place % 4 == 0;
    String output =
        input
            .rightOutput()
            .lines()
            .map(line -> faulty ? spoilt(line, stopsEarly, cases) : line)
            .collect(Collectors.joining("\n"));
    String source = simulation.shares(place) ? SOURCE : SHORT_SOURCE;
    part.handIn()
        .submit(
            sent,
            1,
            Secrets.hash(output),
            ProgramRun.of(
                exercise,
                new SourceFile(exercise.id() + ".py", source),
                offered,
                input.check(output)));
    if (simulation.isMarked(place)) {
      for (Attempt attempt :
          programs.runs().attempts().of(sent.assignment(), sent.student(), part.id())) {
        programs.marks().mark(simulation.staff(), sent.student(), attempt, null, "");
      }
    }
  }

  /** A search may stop at the first occurrence. Any other program misses some cases. */
  private static String spoilt(String line, boolean stopsEarly, Random cases) {
    if (stopsEarly) {
      return line.replaceAll(": (\\d+) [\\d ]+\\|", ": $1 |");
    }
    return cases.nextInt(4) == 0 ? line.replaceAll(":.*", ": -1") : line;
  }
}

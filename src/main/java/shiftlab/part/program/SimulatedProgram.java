package shiftlab.part.program;

import java.time.Instant;
import java.util.Random;
import java.util.stream.Collectors;
import shiftlab.part.Simulation;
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

  static void upload(ProgramPart part, Simulation simulation, int place, Instant at) {
    Submission sent = simulation.by(place, part, at);
    Exercise exercise = part.exercise(sent.assignment(), sent.student());
    CaseFile input = exercise.input(part.seed(sent.assignment(), sent.student(), 1));
    boolean faulty = simulation.random().nextInt(3) == 0;
    Random cases = new Random(simulation.random().nextLong());
    String output =
        input
            .rightOutput()
            .lines()
            .map(line -> faulty && cases.nextInt(4) == 0 ? line.replaceAll(":.*", ": -1") : line)
            .collect(Collectors.joining("\n"));
    String source = simulation.shares(place) ? SOURCE : SHORT_SOURCE;
    part.submit(
        sent,
        1,
        Secrets.hash(output),
        new ProgramRun(exercise.id(), input.check(output), exercise.id() + ".py", source));
  }
}

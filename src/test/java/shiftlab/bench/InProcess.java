package shiftlab.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.problem.Exercise;
import shiftlab.problem.LargestDesert;
import shiftlab.search.Solution;
import shiftlab.testing.Jar;

/** What needs no server: marking, and the largest input of the hardest problem. */
public final class InProcess {
  private InProcess() {}

  /** In a process of its own, with the server's settings. */
  static void run(Path home) throws Exception {
    try (Jar process = Jar.running(InProcess.class, home)) {
      process.exitStatus();
      System.out.print(process.output());
    }
  }

  public static void main(String[] arguments) throws Exception {
    double first = Bench.millisOf(() -> Exercise.DESERT.solve(LargestDesert.input()));
    Bench.report("the largest desert input, cold", "%.0f ms", first);

    List<Sheet> sheets = wrongSheets();
    // On two cores, compiling the rules takes more than one round.
    sheetsPerSecond(sheets);
    sheetsPerSecond(sheets);
    Bench.report(
        "marking by method, with diagnoses and deductions, one thread",
        "%,.0f sheets/s",
        Bench.medianOf(3, () -> sheetsPerSecond(sheets)));
  }

  /** None is right: each has a mistake that its task exposes, or one to three slips. */
  private static List<Sheet> wrongSheets() {
    Random random = new Random(8);
    List<Sheet> sheets = new ArrayList<>();
    for (Solution solution : SampleTasks.handout(20, random)) {
      List<Mistake> exposed = SimulatedStudent.exposedBy(solution);
      sheets.add(
          SimulatedStudent.withMistake(
              solution.task(), solution.coding(), exposed.get(random.nextInt(exposed.size()))));
      sheets.add(
          SimulatedStudent.withSlips(
              solution.task(), solution.coding(), random.nextInt(1, 4), random));
    }
    return sheets;
  }

  private static double sheetsPerSecond(List<Sheet> sheets) {
    long start = System.nanoTime();
    long done = 0;
    long results = 0;
    while (System.nanoTime() - start < 3e9) {
      for (Sheet sheet : sheets) {
        Assessment marked = Assessment.of(Marks.of(sheet), Scheme.DEFAULT, Marking.METHOD);
        results += marked.score().shares().size() + marked.deductions().size();
      }
      done += sheets.size();
    }
    // Used, so that the compiler cannot drop the work.
    if (results < done) {
      throw new IllegalStateException("The sheets got no scores");
    }
    return done * 1e9 / (System.nanoTime() - start);
  }
}

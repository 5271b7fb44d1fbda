package shiftlab.part.program;

import static java.nio.charset.StandardCharsets.US_ASCII;

import shiftlab.http.Visit;
import shiftlab.problem.Exercise;

/** Sends an input file. */
public final class InputDownload {
  private InputDownload() {}

  /** The file is named after {@code number}, such as the attempt's; the seed stays unseen. */
  public static void send(Visit visit, Exercise exercise, long seed, int number) {
    visit.awaitTurnForHeavyWork();
    visit.download(
        exercise.id() + "-" + number + ".txt",
        "text/plain; charset=utf-8",
        exercise.input(seed).text().getBytes(US_ASCII));
  }
}

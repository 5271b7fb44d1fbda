package shiftlab.part.program;

import shiftlab.http.Messages;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;

/**
 * An exercise's statement and sample, for the fragment {@code part/program/pieces :: statement}.
 */
public record StatementView(
    String title,
    String task,
    String caseFormat,
    String answerFormat,
    String limits,
    String sampleInput,
    String sampleOutput,
    String sampleNote) {

  public static StatementView of(Exercise exercise, Messages messages) {
    String key = "problem." + exercise.id();
    CaseFile sample = exercise.sample();
    return new StatementView(
        title(exercise, messages),
        messages.get(key + ".task"),
        messages.get(key + ".case"),
        messages.get(key + ".answer"),
        messages.get(key + ".limits"),
        sample.text(),
        sample.rightOutput(),
        messages.get(key + ".sample"));
  }

  public static String title(Exercise exercise, Messages messages) {
    return messages.get("problem." + exercise.id() + ".title");
  }
}

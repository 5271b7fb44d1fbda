package shiftlab.part.program;

import shiftlab.http.Messages;
import shiftlab.problem.Exercise;

/** A problem's explained solution, for the fragment {@code part/program/pieces :: explanation}. */
public record ExplanationView(String idea, String code, String traps, String cost) {
  public static ExplanationView of(Exercise problem, Messages messages) {
    String key = "problem." + problem.id() + ".solution.";
    return new ExplanationView(
        messages.get(key + "idea"),
        messages.get(key + "code"),
        messages.get(key + "traps"),
        messages.get(key + "cost"));
  }
}

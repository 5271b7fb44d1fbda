package shiftlab.solution;

import java.util.List;
import java.util.StringJoiner;
import shiftlab.http.Messages;
import shiftlab.search.Hashing;
import shiftlab.search.KmpRun;
import shiftlab.search.Letters;
import shiftlab.search.PrefixTable;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * Puts each step of a solution into words, with its right value. The methods are named after the
 * cells of a sheet.
 */
public record WorkedSteps(Solution solution, Messages messages) {

  /**
   * A prefix of the pattern, its longest border, its entry in the table, and how that was found.
   */
  public record Prefix(
      int i, String letters, String border, int value, String entry, String reasoning) {}

  public String h() {
    Task task = solution.task();
    return "h = "
        + Formulas.power(task.radix(), task.m() - 1)
        + " mod "
        + task.prime()
        + " = "
        + solution.rabinKarp().h();
  }

  public String p() {
    return "p = "
        + Formulas.direct(solution.hashing(), solution.task().pattern(), 0)
        + " = "
        + solution.rabinKarp().p();
  }

  public String t(int shift) {
    Hashing hashing = solution.hashing();
    RabinKarpRun run = solution.rabinKarp();
    String name = Formulas.hashName(shift) + " = ";
    if (shift == 0) {
      return name + Formulas.direct(hashing, solution.task().text(), 0) + " = " + run.t(0);
    }
    return name
        + Formulas.roll(hashing, shift, Long.toString(run.t(shift - 1)), Long.toString(run.h()))
        + " = "
        + Formulas.signed(solution.unreducedRoll(shift))
        + " mod "
        + solution.task().prime()
        + " = "
        + run.t(shift);
  }

  public String hits() {
    return messages.get(
        "solution.hits", solution.rabinKarp().p(), shifts(solution.rabinKarp().hits()));
  }

  public String spurious() {
    return messages.get("solution.spurious", shifts(solution.rabinKarp().spurious()));
  }

  public String occurrences() {
    return messages.get("solution.occurrences", shifts(solution.kmp().shifts()));
  }

  public String positions() {
    return messages.get("solution.positions", positions(solution.kmp()));
  }

  /** The positions of the occurrences, numbered as letters are. */
  public String positions(KmpRun run) {
    return shifts(run.positions().stream().map(messages.notation()::letter).toList());
  }

  public String f(int i) {
    PrefixTable.Step step = solution.table().steps().get(i - 1);
    if (i == 1) {
      return messages.get("solution.f.first");
    }
    Letters pattern = solution.task().pattern();
    StringJoiner sentences = new StringJoiner(" ");
    int from = i - 1;
    for (int k : step.tried()) {
      String outcome =
          pattern.at(k + 1) == pattern.at(i) ? "solution.f.equal" : "solution.f.different";
      sentences.add(
          messages.get(
              outcome,
              messages.notation().length(from),
              k,
              Formulas.letter("P", pattern, k + 1, messages),
              Formulas.letter("P", pattern, i, messages)));
      from = k;
    }
    return sentences
        .add(
            step.value() == 0
                ? messages.get("solution.f.none", messages.notation().entry(i, 0))
                : messages.get(
                    "solution.f.grown",
                    messages.notation().cell(i),
                    step.value() - 1,
                    step.value(),
                    messages.notation().value(step.value())))
        .toString();
  }

  /** What comparing from the left finds at a shift. */
  public String matched(int shift) {
    Task task = solution.task();
    int k = task.matchedAt(shift);
    return k == task.m()
        ? messages.get("solution.matched.all", shift, k)
        : messages.get(
            "solution.matched.some",
            shift,
            k,
            Formulas.letter("T", task.text(), shift + k + 1, messages),
            Formulas.letter("P", task.pattern(), k + 1, messages));
  }

  public String border(KmpRun.Row row) {
    return row.matched() == 0
        ? messages.get("solution.border.unneeded")
        : messages.get(
            "solution.border",
            row.matched(),
            row.border(),
            messages.notation().length(row.matched()));
  }

  public String next(KmpRun.Row row) {
    return row.matched() == 0
        ? messages.get("solution.next.by-one", row.start(), row.next())
        : messages.get("solution.next", row.start(), row.matched(), row.border(), row.next());
  }

  public String shifts(List<Integer> shifts) {
    return Formulas.listed(shifts, messages);
  }

  /** Every prefix of the pattern, shortest first. */
  public List<Prefix> prefixes() {
    Letters pattern = solution.task().pattern();
    return solution.table().steps().stream()
        .map(
            step ->
                new Prefix(
                    step.i(),
                    pattern.slice(1, step.i()),
                    pattern.slice(1, step.value()),
                    step.value(),
                    messages.notation().entry(step.i(), step.value()),
                    f(step.i())))
        .toList();
  }
}

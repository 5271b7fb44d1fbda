package shiftlab.app;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import shiftlab.search.Hashing;
import shiftlab.search.KmpRun;
import shiftlab.search.Letters;
import shiftlab.search.NaiveRun;
import shiftlab.search.Notation;
import shiftlab.search.PrefixTable;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** Prints a solution in some notation, with the numbers put into every formula. */
final class WorkedSolution {
  /** Longer runs are cut, or the output would grow with n times m. */
  private static final int LONGEST_QUOTE = 40;

  private final Solution solution;
  private final Notation notation;
  private final Task task;
  private final Hashing hashing;
  private final PrintWriter out;

  WorkedSolution(Solution solution, Notation notation, PrintWriter out) {
    this.notation = notation;
    this.solution = solution;
    this.task = solution.task();
    this.hashing = solution.hashing();
    this.out = out;
  }

  void print() {
    out.printf("T = %s (n = %s)%n", task.text(), task.n());
    out.printf("P = %s (m = %s)%n", task.pattern(), task.m());
    out.printf("q = %s, d = %s%n", task.prime(), task.radix());
    out.printf("Coding: %s%n", solution.coding());
    printHashes();
    printHits();
    out.printf("%nPrefix function%n");
    solution.table().steps().forEach(this::printTableStep);
    out.printf("%s = %s%n", notation.name(), joined(notation.values(solution.table()), " "));
    out.printf("%nKnuth–Morris–Pratt%nAt shift S, k letters match.%n");
    solution.kmp().rows().forEach(this::printRow);
    out.printf("The next shift is past n − m = %s, so the search stops.%n", task.lastShift());
    printAnswer(solution.kmp().shifts());
    out.printf("%nComparisons of letters, left to right up to the first mismatch%n");
    out.printf(
        "naive: %s, Rabin–Karp: %s, Knuth–Morris–Pratt: %s%n",
        NaiveRun.of(task).comparisons(),
        solution.rabinKarp().comparisons(),
        solution.kmp().comparisons());
  }

  private void printHashes() {
    RabinKarpRun run = solution.rabinKarp();
    out.printf("%nRabin–Karp%n");
    out.printf(
        "h = d^(m−1) mod q = %s^%s mod %s = %s%n",
        task.radix(), task.m() - 1, task.prime(), run.h());
    printHorner("p", task.pattern(), run.p());
    printHorner("t_0", task.text(), run.t(0));
    out.println(notation.write("t_(S+1) = (d·(t_S − T[S+1]·h) + T[S+m+1]) mod q"));
    for (int shift = 1; shift <= task.lastShift(); shift++) {
      printRoll(shift, run);
    }
  }

  private void printHorner(String name, Letters letters, long hash) {
    out.printf("%s is the hash of %s, a letter at a time:%n", name, window(letters, 0));
    int position = 0;
    for (Hashing.HornerStep step : hashing.hornerSteps(letters, 0)) {
      position++;
      out.printf(
          "  %s: (%s·%s + %s) mod %s = %s mod %5$s = %s%n",
          letters.letter(position),
          task.radix(),
          step.before(),
          step.digit(),
          task.prime(),
          step.sum(),
          step.remainder());
    }
    out.printf("%s = %s%n", name, hash);
  }

  private void printRoll(int shift, RabinKarpRun run) {
    out.printf(
        "  %s: t_%s = (%s·(%s − %s·%s) + %s) mod %s = %s mod %8$s = %s%n",
        window(task.text(), shift),
        shift,
        task.radix(),
        run.t(shift - 1),
        hashing.outgoing(shift),
        run.h(),
        hashing.incoming(shift),
        task.prime(),
        solution.unreducedRoll(shift).toString().replace('-', '−'),
        run.t(shift));
  }

  private void printHits() {
    RabinKarpRun run = solution.rabinKarp();
    out.printf("Hits, where t_S = p = %s: %s%n", run.p(), set(run.hits()));
    for (int shift : run.hits()) {
      out.printf("  S = %s: %s%n", shift, outcome(shift, run.windows().get(shift).matched()));
    }
    out.printf("Spurious hits: %s%n", set(run.spurious()));
    printAnswer(run.shifts());
  }

  private void printTableStep(PrefixTable.Step step) {
    Letters pattern = task.pattern();
    StringJoiner working = new StringJoiner("; ");
    working.setEmptyValue("one letter has no proper border");
    int shortened = step.i() - 1;
    for (int k : step.tried()) {
      working.add(
          "k = %s = %s, %s %s %s"
              .formatted(
                  notation.length(shortened),
                  k,
                  letter("P", pattern, k + 1),
                  pattern.at(k + 1) == pattern.at(step.i()) ? "equals" : "differs from",
                  letter("P", pattern, step.i())));
      shortened = k;
    }
    String entry =
        step.value() == 0
            ? notation.entry(step.i(), 0)
            : "%s = %s + %s = %s"
                .formatted(
                    notation.cell(step.i()),
                    step.value() - 1,
                    notation.value(1),
                    notation.value(step.value()));
    out.printf("  %s: %s%n", entry, working);
  }

  private void printRow(KmpRun.Row row) {
    String move =
        row.matched() == 0
            ? "next = %s + 1".formatted(row.start())
            : "%4$s = %2$s; next = %3$s + %1$s − %2$s"
                .formatted(
                    row.matched(), row.border(), row.start(), notation.length(row.matched()));
    out.printf(
        "  S = %s: k = %s, %s; %s = %s%n",
        row.start(), row.matched(), outcome(row.start(), row.matched()), move, row.next());
  }

  private String outcome(int shift, int matched) {
    return matched == task.m()
        ? "an occurrence"
        : letter("T", task.text(), shift + matched + 1)
            + " differs from "
            + letter("P", task.pattern(), matched + 1);
  }

  private void printAnswer(List<Integer> shifts) {
    if (shifts.isEmpty()) {
      out.println("Answer: no occurrence");
      return;
    }
    out.printf(
        shifts.size() == 1
            ? "Answer: shift %s, position %s%n"
            : "Answer: shifts %s; positions %s%n",
        set(shifts),
        set(solution.kmp().positions().stream().map(notation::letter).toList()));
  }

  private String window(Letters letters, int shift) {
    return letters.slice(shift + 1, shift + Math.min(task.m(), LONGEST_QUOTE))
        + (task.m() > LONGEST_QUOTE ? "…" : "");
  }

  private String letter(String name, Letters letters, int position) {
    return name + "[" + notation.letter(position) + "] = " + letters.letter(position);
  }

  private static String set(List<Integer> shifts) {
    return shifts.isEmpty() ? "none" : joined(shifts, ", ");
  }

  private static String joined(List<Integer> numbers, String separator) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }
}

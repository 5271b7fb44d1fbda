package shiftlab.variant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import shiftlab.search.KmpRun;
import shiftlab.search.NaiveRun;
import shiftlab.search.PrefixTable;
import shiftlab.search.Task;
import shiftlab.variant.Finding.Kind;

/**
 * The findings about what the rows of a set ask of a class, most of which show only side by side.
 */
final class SetCheck {
  private SetCheck() {}

  static void compare(List<RowCheck> rows) {
    for (List<RowCheck> same :
        groups(rows, task -> List.of(task.text(), task.pattern())).values()) {
      same.stream().skip(1).forEach(row -> row.add(Kind.SAME_TASK, same.get(0).row().number()));
    }
    compareNumbers(rows);
    compareAnswers(rows);
    compareLengths(rows);
    groups(rows, task -> KmpRun.of(task, PrefixTable.of(task.pattern())).resumes())
        .getOrDefault(false, List.of())
        .forEach(row -> row.add(Kind.NO_RESUME));
  }

  private static void compareNumbers(List<RowCheck> rows) {
    SortedMap<Integer, RowCheck> byNumber = new TreeMap<>();
    for (RowCheck row : rows) {
      Integer number = row.number();
      if (number != null && byNumber.putIfAbsent(number, row) != null) {
        row.add(Kind.REPEATED_NUMBER, number);
      }
    }
    // A bad or repeated number may be the very one that is missing.
    if (byNumber.size() < rows.size()) {
      return;
    }
    Map<Integer, String> sharers =
        new Numbering(List.copyOf(byNumber.keySet()))
            .skipped().stream()
                .collect(
                    Collectors.groupingBy(
                        Numbering.Skipped::variant,
                        Collectors.mapping(
                            one -> String.valueOf(one.listNumber()), Collectors.joining(", "))));
    byNumber.forEach(
        (number, row) -> {
          if (sharers.containsKey(number)) {
            row.add(Kind.SKIPPED_NUMBER, sharers.get(number));
          }
        });
  }

  private static void compareAnswers(List<RowCheck> rows) {
    groups(rows, task -> NaiveRun.of(task).shifts())
        .forEach(
            (shifts, sharing) -> {
              String answer =
                  shifts.stream().map(Object::toString).collect(Collectors.joining(", "));
              if (shifts.isEmpty()) {
                sharing.forEach(row -> row.add(Kind.NO_OCCURRENCE));
              } else if (isMost(sharing, rows)) {
                sharing.forEach(
                    row -> row.add(Kind.COMMON_ANSWER, answer, sharing.size(), rows.size()));
              }
            });
  }

  private static void compareLengths(List<RowCheck> rows) {
    Map<Integer, List<RowCheck>> byLength = groups(rows, task -> task.m());
    for (Map.Entry<Integer, List<RowCheck>> usual : byLength.entrySet()) {
      if (isMost(usual.getValue(), rows)) {
        byLength.forEach(
            (m, others) -> {
              if (!m.equals(usual.getKey())) {
                others.forEach(row -> row.add(Kind.UNUSUAL_LENGTH, m, usual.getKey()));
              }
            });
      }
    }
  }

  private static boolean isMost(List<RowCheck> some, List<RowCheck> all) {
    return some.size() > 1 && 2 * some.size() > all.size();
  }

  /** The rows that can be worked, grouped by something about their tasks. */
  private static <K> Map<K, List<RowCheck>> groups(List<RowCheck> rows, Function<Task, K> key) {
    Map<K, List<RowCheck>> groups = new LinkedHashMap<>();
    for (RowCheck row : rows) {
      Task task = row.task();
      if (task != null) {
        groups.computeIfAbsent(key.apply(task), unused -> new ArrayList<>()).add(row);
      }
    }
    return groups;
  }
}

package shiftlab.learn.theory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shiftlab.http.Messages;
import shiftlab.search.Letters;
import shiftlab.search.PrefixTable;
import shiftlab.search.TableConvention;
import shiftlab.solution.Formulas;

/** The examples of the page on how other books write the table: one pattern, in each convention. */
record ConventionsLesson(Messages messages) {
  record Table(TableConvention convention, List<Column> columns) {}

  /** The letter is the last of the prefix that the value describes. */
  record Column(int index, String letter, String value) {}

  Letters pattern() {
    return Letters.of("ababaca");
  }

  List<Table> tables() {
    return Arrays.stream(TableConvention.values())
        .map(convention -> new Table(convention, columns(convention, pattern())))
        .toList();
  }

  TheoryExercise exercise() {
    Letters asked = Letters.of("aabaab");
    return new TheoryExercise(
        messages.get(
            "learn.conventions.question",
            asked,
            Examples.spaced(TableConvention.MINUS_ONE.values(asked))),
        messages.get("learn.conventions.answer", Examples.spaced(PrefixTable.of(asked).values())));
  }

  private static List<Column> columns(TableConvention convention, Letters pattern) {
    List<Integer> values = convention.values(pattern);
    int sentinels = values.size() - pattern.length();
    return IntStream.range(0, values.size())
        .mapToObj(
            place ->
                new Column(
                    convention.firstIndex() + place,
                    place < sentinels ? "" : pattern.letter(place - sentinels + 1),
                    Formulas.signed(values.get(place))))
        .toList();
  }
}

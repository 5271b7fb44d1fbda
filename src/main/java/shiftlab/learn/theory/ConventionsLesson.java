package shiftlab.learn.theory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shiftlab.http.Messages;
import shiftlab.search.Letters;
import shiftlab.search.PrefixTable;
import shiftlab.search.TableConvention;
import shiftlab.solution.Formulas;

/** One pattern's table in each convention. */
record ConventionsLesson(String pattern, List<Table> tables, TheoryExercise exercise) {

  record Table(String name, String meaning, String conversion, List<Column> columns) {}

  /** The letter is the last of the prefix that the value describes. */
  record Column(int index, String letter, String value) {}

  static ConventionsLesson of(Messages messages) {
    Letters pattern = Letters.of("ababaca");
    Letters asked = Letters.of("aabaab");
    return new ConventionsLesson(
        pattern.toString(),
        Arrays.stream(TableConvention.values())
            .map(convention -> table(convention, pattern, messages))
            .toList(),
        new TheoryExercise(
            messages.get(
                "learn.conventions.question",
                asked,
                Examples.spaced(TableConvention.MINUS_ONE.values(asked))),
            messages.get(
                "learn.conventions.answer", Examples.spaced(PrefixTable.of(asked).values()))));
  }

  private static Table table(TableConvention convention, Letters pattern, Messages messages) {
    List<Integer> values = convention.values(pattern);
    int sentinels = values.size() - pattern.length();
    return new Table(
        messages.about("learn.convention.name", convention),
        messages.about("learn.convention.meaning", convention),
        messages.about("learn.convention.conversion", convention),
        IntStream.range(0, values.size())
            .mapToObj(
                place ->
                    new Column(
                        convention.firstIndex() + place,
                        place < sentinels ? "" : pattern.letter(place - sentinels + 1),
                        Formulas.signed(values.get(place))))
            .toList());
  }
}

package shiftlab.sets.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.search.Task;
import shiftlab.sets.table.VariantTable.Cause;
import shiftlab.sets.table.VariantTable.Problem;
import shiftlab.table.Books;
import shiftlab.table.TableReader;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantRow;
import shiftlab.variant.VariantSet;

class VariantTableTest {
  private static VariantTable read(String pasted) {
    return VariantTableReader.read(Books.firstSheet(pasted), 1);
  }

  private static List<String> spelt(VariantTable table) {
    return table.entries().stream()
        .map(
            entry -> String.join(" ", entry.number(), entry.text(), entry.pattern(), entry.prime()))
        .toList();
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
            List.of("", "#\t@T\t@P\t@Q\n"),
            List.of("", "@T\t@P\t@Q\n"),
            List.of("number,text,pattern,prime\n", "#,@T,@P,@Q\n"),
            List.of(
                "Лабораторна робота № 5\n\nq;Зразок P;Примітка;Текст Т;№ варіанта\n",
                "@Q;@P;нове;@T;#.\n"),
            List.of("Варіанти завдань\n", "#.\tT = @T\tP = @P\tq = @Q\n"),
            List.of("№\tЗавдання\tq\n", "#.\tТ=@T\nР=@P\t@Q\n"),
            List.of("Варіант\tВхідні дані\n", "#\t\"T = @T\nP = @P\nq = @Q\"\n"),
            List.of("", "#.\nT = @T\nP = @P\nq = @Q\n"),
            List.of("", "P = @P\nT = @T\nq = @Q\n\n"),
            List.of("", "#\tT =\t@T\tP =\t@P\tq =\t@Q\n"),
            List.of("", "Варіант #. T = «@T», P = «@P», d = 10, q = @Q.\n"),
            List.of("", "#) Text: @T Pattern: @P Prime: @Q\n"),
            List.of("Варіанти\n", "#\n@T\n@P\n@Q\n"),
            List.of("", "@T\n@P\n@Q\n"),
            List.of("Таблиця 1\n№\nq\nТекст\nЗразок\n", "#.\r\n\r\n@Q\r\n\r\n@T\r\n\r\n@P\r\n\r\n"),
            List.of("No Text Pattern q\n", "# @T @P @Q\n"))
        .map(layout -> Arguments.of(layout.get(0), layout.get(1)));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void theHandoutAndCyrillicAndDigitStringsAreFoundInEveryLayout(String head, String row) {
    List<String> expected = new ArrayList<>();
    for (Variant variant : VariantSet.handout().variants()) {
      Task task = variant.task();
      expected.add(
          variant.number() + " " + task.text() + " " + task.pattern() + " " + task.prime());
    }
    expected.addAll(List.of("31 абракадабра бра 7", "32 0031415926 026 11", "33 ttt p 3"));
    StringBuilder pasted = new StringBuilder(head);
    for (String variant : expected) {
      String[] parts = variant.split(" ", -1);
      pasted.append(
          row.replace("#", parts[0])
              .replace("@T", parts[1])
              .replace("@P", parts[2])
              .replace("@Q", parts[3]));
    }
    VariantTable table = read(pasted.toString());
    assertThat(table.problems()).isEmpty();
    assertThat(spelt(table)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Варіант,Текст,Зразок\n1,abab,ab\n2,cdcd,cd",
        "№;T;P;q\n1;abab;ab;\n2;cdcd;cd;",
        "№;T;P;m\n1;abab;ab;2\n2;cdcd;cd;4",
        "P;T\nab;abab\ncd;cdcd",
        "1;abab;ab\n2;cdcd;cd",
        "abab;ab\ncdcd;cd",
        "1. T = abab, P = ab\n2. T = cdcd, P = cd",
        "№\nТекст\nЗразок\n1\nabab\nab\n2\ncdcd\ncd"
      })
  void aTableMayHaveNoPrimesAtAll(String pasted) {
    VariantTable table = read(pasted);

    assertThat(table.problems()).isEmpty();
    assertThat(spelt(table)).containsExactly("1 abab ab ", "2 cdcd cd ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "№;T;P;q\n1;abab;ab;7\n2;cdcd;cd;",
        "№;T;P;Дільник\n1;abab;ab;7\n2;cdcd;cd;11",
        "Для всіх варіантів q = 13\n№;T;P\n1;abab;ab\n2;cdcd;cd",
        "1\nabab\nab\n7\n2\ncdcd\ncd"
      })
  void primesThatTheTableHasAreNeverReplaced(String pasted) {
    assertThat(read(pasted).problems()).extracting(Problem::cause).contains(Cause.NO_PRIME);
  }

  @Test
  void aMissingColumnIsNamed() {
    assertThat(read("Варіант,Зразок,q\n1,ab,13\n2,cd,13").problems())
        .containsExactly(new Problem(2, Cause.NO_TEXT, ""), new Problem(3, Cause.NO_TEXT, ""));
    assertThat(read("Варіант,Текст\n1,abab").problems())
        .containsExactly(new Problem(2, Cause.NO_PATTERN, ""));
  }

  @Test
  void twoStrayWordsAreNoVariant() {
    assertThat(read("Where;What").entries()).isEmpty();
  }

  @Test
  void aTablePrintedInTwoHalvesIsReadAcross() {
    assertThat(spelt(read("№,T,P,q,№,T,P,q\n1,abab,ab,7,3,cdcd,cd,5\n2,baba,ba,11,,,,\n")))
        .containsExactly("1 abab ab 7", "3 cdcd cd 5", "2 baba ba 11");
  }

  @Test
  void valuesAreLeftForOthersToJudge() {
    assertThat(read("№;T;P;q\n\nx;аbc;abcd;twelve\n").entries())
        .containsExactly(new VariantRow("x", "аbc", "abcd", "twelve"));
  }

  @Test
  void aMissingCellIsReportedByRowAndSpoilsNoOtherVariant() {
    VariantTable grid = read("1,abab,,7\n,abab,ab,7\n3,,ab,7\n4,abab,ab,7\n");
    assertThat(spelt(grid)).containsExactly("4 abab ab 7");
    assertThat(grid.problems())
        .containsExactly(
            new Problem(1, Cause.NO_PATTERN, ""),
            new Problem(2, Cause.NO_NUMBER, ""),
            new Problem(3, Cause.NO_TEXT, ""));
    VariantTable lines = read("1.\nabab\nab\n2.\ncdcd\ncd\n5\nstray\n3.\nefef\nef\n3\n");
    assertThat(spelt(lines)).containsExactly("3 efef ef 3");
    assertThat(lines.problems())
        .containsExactly(
            new Problem(1, Cause.NO_PRIME, ""), new Problem(8, Cause.EXTRA_CELL, "stray"));
  }

  @Test
  void noVariantIsLostAboveAHeaderUnderASecondOneOrAsACaption() {
    VariantTable table = read("1;abab;ab;7\n№;T;P;q\n2;cdcd;cd;5\n№;P;T;q\n3;ef;efef;3\n;;ghgh;\n");
    assertThat(spelt(table)).containsExactly("1 abab ab 7", "2 cdcd cd 5", "3 efef ef 3");
    assertThat(table.problems()).contains(new Problem(6, Cause.NO_PATTERN, ""));
  }

  @Test
  void sheetsAreCountedThroughAndThoseWithoutVariantsAreNamed() throws IOException {
    VariantSheets sheets =
        VariantSheets.read(
            TableReader.read(
                Books.ofSheets(
                    "A\nT;P;q\nabab;ab;7\ncdcd;cd;〃",
                    "Group\n1;Ann Lee;КН-21;5",
                    "Blank\nT;P;q",
                    "B\nefef;ef;3")));
    assertThat(sheets.parts().stream().flatMap(part -> spelt(part.table()).stream()))
        .containsExactly("1 abab ab 7", "2 cdcd cd 7", "3 efef ef 3");
    assertThat(sheets.unread()).containsExactly("Group", "Blank");
  }

  @Test
  void aHeaderAloneHasNoVariants() {
    assertThat(read("№\tT\tP\tq").problems())
        .containsExactly(new Problem(0, Cause.NO_VARIANTS, ""));
  }

  @ParameterizedTest
  @EnumSource
  void everyCauseHasAMessage(Language language) {
    assertThat(Cause.values())
        .allSatisfy(
            cause ->
                assertThat(Messages.in(language).about("sets.table", cause, "a")).isNotBlank());
  }
}

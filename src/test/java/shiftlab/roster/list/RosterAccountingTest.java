package shiftlab.roster.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import shiftlab.roster.list.RosterList.Use;
import shiftlab.table.Books;
import shiftlab.table.Table;
import shiftlab.table.TableFile;

/** No row of a file is dropped or enrolled silently. */
class RosterAccountingTest {
  private static final List<String> CELLS =
      List.of(
          "",
          "",
          "",
          "1",
          "2",
          "3.",
          "№",
          "ПІБ",
          "ПІБ",
          "Name",
          "Група",
          "Email",
          "Статус",
          "КН-21",
          "Група КН-22",
          "Кіт Ян",
          "Лис Ія",
          "2. Рак Ада (староста)",
          "Сич",
          "a@x.ua",
          "00123",
          "Відраховано",
          "owner",
          "Студенти",
          "Декан:",
          "Всього",
          "Дата",
          "___",
          "#REF!",
          "(так)",
          "〃",
          "Список студентів");
  private static final List<String> SURNAMES =
      List.of("Лис", "Вовк", "Декан", "Ґудзь", "Коваль-Сич", "Lee");
  private static final List<String> NAMES = List.of("Анна", "Мар’яна Іллівна", "І. П.", "Bo");

  @Provide
  Arbitrary<List<List<List<String>>>> jumbledSheets() {
    return Arbitraries.of(CELLS)
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .filter(row -> !String.join("", row).isEmpty())
        .list()
        .ofMinSize(1)
        .ofMaxSize(9)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  private static List<String> cells(List<Table.Row> rows) {
    return rows.stream()
        .flatMap(row -> row.filled().stream().map(cell -> row.number() + " " + cell))
        .toList();
  }

  @Property(seed = "14", tries = 3000)
  void everyCellIsInOneListAndEveryRowIsAStudentAProblemOrInANote(
      @ForAll("jumbledSheets") List<List<List<String>>> sheets, @ForAll boolean everyone) {
    TableFile file = Books.file(List.of("КН-21", "B", "C"), sheets);
    List<RosterList> lists = RosterList.in(file);

    assertThat(lists.stream().flatMap(list -> cells(list.table().rows()).stream()))
        .containsExactlyInAnyOrderElementsOf(
            file.sheets().stream().flatMap(sheet -> cells(sheet.rows()).stream()).toList());
    assertThat(lists).anyMatch(list -> list.use() == Use.READ);
    for (RosterReading.Part part : RosterReading.of(lists, everyone).parts()) {
      Set<Integer> accounted = new HashSet<>();
      part.roster().entries().forEach(entry -> accounted.add(entry.row()));
      part.roster().problems().forEach(problem -> accounted.add(problem.row()));
      part.notes().forEach(note -> accounted.addAll(note.rows()));
      // An unread list has one note for all its rows, and a list without names one problem.
      if (part.list().use() == Use.READ && part.list().layout().hasNames()) {
        assertThat(accounted)
            .containsAll(part.list().table().rows().stream().map(Table.Row::number).toList());
      } else {
        assertThat(part.roster().entries()).isEmpty();
        assertThat(accounted).hasSize(part.list().use() == Use.READ ? 1 : 0);
      }
    }
  }

  @Property(seed = "14", tries = 1000)
  void groupsInAnyArrangementGiveExactlyTheirStudentsAndNameTheExpelled(@ForAll Random random) {
    List<String> students = new ArrayList<>();
    List<String> expelled = new ArrayList<>();
    List<String> groups = List.of("КН-21", "ІПЗ-22-1", "КН-23").subList(0, 1 + random.nextInt(3));
    int arrangement = random.nextInt(3);
    boolean headed = random.nextBoolean();
    List<List<List<String>>> lists = new ArrayList<>();
    for (String group : groups) {
      List<List<String>> rows = new ArrayList<>();
      if (arrangement > 0 || random.nextBoolean()) {
        rows.add(
            List.of(
                pick(random, List.of("", "Група ", "Список студентів групи ")) + group, "", ""));
      }
      if (headed) {
        rows.add(List.of("№", "ПІБ", "Примітка"));
      }
      for (int number = 1, last = 2 + random.nextInt(4); number <= last; number++) {
        String name = pick(random, SURNAMES) + " " + pick(random, NAMES);
        boolean left = number > 1 && random.nextInt(5) == 0;
        (left ? expelled : students).add(left ? name : group + " " + number + " " + name);
        rows.add(
            List.of(
                number + ".",
                name + pick(random, List.of("", "", " (староста)")),
                left ? "відраховано" : ""));
      }
      rows.add(
          List.of(
              "",
              pick(random, List.of("", "Екзаменатор ____", "Куратор: Дуб М. І.", "Всього: 5")),
              ""));
      lists.add(rows);
    }
    List<List<List<String>>> sheets =
        switch (arrangement) {
          case 0 -> lists;
          case 1 -> List.of(lists.stream().flatMap(List::stream).toList());
          default -> List.of(sideBySide(lists));
        };

    RosterReading reading = RosterReading.of(RosterList.in(Books.file(groups, sheets)), false);

    assertThat(reading.entries())
        .as("%s", sheets)
        .map(entry -> entry.group() + " " + entry.number() + " " + entry.name())
        .containsExactlyElementsOf(students);
    assertThat(reading.parts()).allMatch(part -> part.roster().problems().isEmpty());
    assertThat(
            reading.parts().stream()
                .flatMap(part -> part.notes().stream())
                .filter(note -> note.kind() == RosterNote.Kind.LEFT_OUT)
                .map(RosterNote::text)
                .collect(Collectors.toSet()))
        .isEqualTo(Set.copyOf(expelled));
  }

  private static List<List<String>> sideBySide(List<List<List<String>>> lists) {
    return IntStream.range(0, lists.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            row ->
                lists.stream()
                    .flatMap(
                        list -> (row < list.size() ? list.get(row) : List.of("", "", "")).stream())
                    .toList())
        .toList();
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

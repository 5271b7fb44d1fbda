package shiftlab.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.roster.list.RosterList;
import shiftlab.roster.list.RosterReading;
import shiftlab.sets.table.VariantSheets;
import shiftlab.table.TableException.Reason;

class TablePropertiesTest {
  private static final List<String> PIECES =
      List.of(
          ",", ";", "\t", "\n", "\n", "\r\n", "\"", " ", "1", "2.", "007", "ПІБ", "name", "№",
          "Група", "КН-21", "Кіт Ян", "a@x.ua", "T = ", "P=", "q", "abab", "d = 10", "sep=", "-",
          "=", "\u0000", "\uD83D", "😀");

  private final Random random = new Random(5);
  private final Set<Reason> refusals = EnumSet.noneOf(Reason.class);
  private final Set<TableFile> passed = new HashSet<>();
  private int tables;

  /** Any exception but a named refusal fails the test. */
  private void readEveryWay(Supplier<TableFile> input) {
    TableFile file;
    List<RosterList> lists;
    try {
      file = input.get();
      // Most mutations of a workbook leave its cells as they were.
      if (passed.contains(file)) {
        tables++;
        return;
      }
      lists = RosterList.in(file);
    } catch (TableException e) {
      refusals.add(e.reason());
      return;
    }
    tables++;
    assertThat(TableFile.fromText(file.toText())).isEqualTo(file);
    assertThat(lists)
        .allSatisfy(list -> assertThat(list.layout().columns()).hasSize(list.table().width()));
    RosterReading roster = RosterReading.of(lists, false);
    assertThat(roster.parts())
        .anyMatch(
            part ->
                !part.roster().entries().isEmpty()
                    || !part.roster().problems().isEmpty()
                    || !part.offered().isEmpty());
    assertThat(roster.entries()).allSatisfy(entry -> assertThat(entry.name()).isNotBlank());
    VariantSheets variants = VariantSheets.read(file);
    assertThat(
            variants.draft("", 10).rows().size()
                + variants.problems(Messages.in(Language.EN)).size())
        .isPositive();
    passed.add(file);
  }

  private String jumble(int pieces) {
    return random
        .ints(pieces, 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  @Test
  @Tag("slow")
  void arbitraryBytesAndTextGiveAResultOrANamedRefusal() {
    for (int i = 0; i < 3000; i++) {
      byte[] noise = new byte[random.nextInt(40)];
      random.nextBytes(noise);
      readEveryWay(() -> TableReader.read(noise));
      readEveryWay(() -> TableReader.read(jumble(random.nextInt(40))));
    }
    assertThat(tables).isGreaterThan(1000);
    assertThat(refusals).contains(Reason.BINARY, Reason.EMPTY, Reason.BROKEN_QUOTES);
  }

  @Test
  void mutatedWorkbooksGiveAResultOrANamedRefusal() throws IOException {
    byte[] sound = Books.roster();
    Map<String, String> parts = Books.parts(sound);
    List<String> names = List.copyOf(parts.keySet());
    List<String> insertions = List.of("", "9", "-1", "999999999", "Z", "<", "\"", "E9", "<c/>");
    for (int i = 0; i < 400; i++) {
      byte[] flipped = sound.clone();
      flipped[random.nextInt(flipped.length)] = (byte) random.nextInt();
      readEveryWay(() -> TableReader.read(flipped));

      String name = i % 2 == 0 ? Books.SHEET : names.get(random.nextInt(names.size()));
      StringBuilder xml = new StringBuilder(parts.getOrDefault(name, ""));
      int at = random.nextInt(xml.length());
      xml.replace(at, at + random.nextInt(3), insertions.get(random.nextInt(insertions.size())));
      Map<String, String> edited = new TreeMap<>(parts);
      edited.put(name, xml.toString());
      byte[] file = Books.zip(edited);
      readEveryWay(() -> TableReader.read(file));
    }
    assertThat(tables).isGreaterThan(100);
    assertThat(refusals).contains(Reason.DAMAGED_WORKBOOK);
  }

  @Test
  @Tag("slow")
  void mutatedOfficeFilesGiveAReadingOrANamedRefusal() throws IOException {
    List<String> insertions = List.of("", "9", "-1", "999999999", "<", "\"", "</w:tr>");
    byte[] xls = Books.sample("office/groups.xls");
    for (int i = 0; i < 3000; i++) {
      byte[] flipped = xls.clone();
      random.ints(3, 0, xls.length).forEach(at -> flipped[at] = (byte) random.nextInt());
      readEveryWay(() -> TableReader.read(flipped));
    }
    for (String sample : List.of("office/groups.ods", "office/groups.docx")) {
      Map<String, String> parts = Books.parts(Books.sample(sample));
      parts.keySet().retainAll(Set.of(OdsReader.CONTENT, DocxReader.BODY));
      for (int i = 0; i < 300; i++) {
        Map<String, String> edited = new TreeMap<>(parts);
        edited.replaceAll(
            (name, xml) ->
                new StringBuilder(xml)
                    .insert(
                        random.nextInt(xml.length()),
                        insertions.get(random.nextInt(insertions.size())))
                    .toString());
        byte[] file = Books.zip(edited);
        readEveryWay(() -> TableReader.read(file));
      }
    }
    assertThat(tables).isGreaterThan(1000);
    assertThat(refusals).contains(Reason.DAMAGED_WORKBOOK);
  }

  @Test
  void anyTableComesBackFromAFormFieldUnchanged() {
    for (int i = 0; i < 300; i++) {
      List<Table.Row> rows =
          random
              .ints(1 + random.nextInt(4), 1, 1_000_000)
              .distinct()
              .sorted()
              .mapToObj(
                  number ->
                      new Table.Row(
                          number,
                          Stream.generate(() -> jumble(1 + random.nextInt(4)))
                              .limit(1 + number % 3)
                              .toList()))
              .toList();
      TableFile file = new TableFile(List.of(new TableFile.Sheet(jumble(2), false, rows)));
      assertThat(URLEncoder.encode(file.toText(), UTF_8)).isEqualTo(file.toText());
      assertThat(TableFile.fromText(file.toText())).isEqualTo(file);
    }
  }
}

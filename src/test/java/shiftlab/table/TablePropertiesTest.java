package shiftlab.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shiftlab.roster.list.Roster;
import shiftlab.roster.list.RosterLayout;
import shiftlab.roster.list.RosterList;
import shiftlab.roster.list.RosterReading;
import shiftlab.sets.VariantSheets;
import shiftlab.sets.VariantTable;
import shiftlab.table.TableException.Reason;

class TablePropertiesTest {
  private static final List<String> PIECES =
      List.of(
          ",", ";", "\t", "\n", "\n", "\r\n", "\"", " ", "1", "2.", "007", "ПІБ", "name", "№",
          "Група", "КН-21", "Кіт Ян", "a@x.ua", "T = ", "P=", "q", "abab", "d = 10", "sep=", "-",
          "=", "\u0000", "\uD83D", "😀");

  private final Random random = new Random(5);
  private final Set<Reason> refusals = EnumSet.noneOf(Reason.class);
  private int tables;

  /** Any exception but a named refusal fails the test. */
  private void readEveryWay(Supplier<Table> input) {
    Table table;
    try {
      table = input.get();
    } catch (TableException e) {
      refusals.add(e.reason());
      return;
    }
    tables++;
    assertThat(Table.fromText(table.toText())).isEqualTo(table);
    RosterLayout layout = RosterLayout.recognise(table);
    assertThat(layout.columns()).hasSize(table.width());
    Roster roster = Roster.read(table, layout);
    assertThat(roster.entries().size() + roster.problems().size()).isPositive();
    assertThat(roster.entries()).allSatisfy(entry -> assertThat(entry.name()).isNotBlank());
    VariantTable variants = VariantTable.read(table);
    assertThat(variants.entries().size() + variants.problems().size()).isPositive();
  }

  private String jumble(int pieces) {
    return random
        .ints(pieces, 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  @Test
  void arbitraryBytesAndTextGiveAResultOrANamedRefusal() {
    for (int i = 0; i < 3000; i++) {
      byte[] noise = new byte[random.nextInt(40)];
      random.nextBytes(noise);
      readEveryWay(() -> Books.firstSheet(noise));
      readEveryWay(() -> Books.firstSheet(jumble(random.nextInt(40))));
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
      readEveryWay(() -> Books.firstSheet(flipped));

      String name = i % 2 == 0 ? Books.SHEET : names.get(random.nextInt(names.size()));
      StringBuilder xml = new StringBuilder(parts.getOrDefault(name, ""));
      int at = random.nextInt(xml.length());
      xml.replace(at, at + random.nextInt(3), insertions.get(random.nextInt(insertions.size())));
      Map<String, String> edited = new TreeMap<>(parts);
      edited.put(name, xml.toString());
      byte[] file = Books.zip(edited);
      readEveryWay(() -> Books.firstSheet(file));
    }
    assertThat(tables).isGreaterThan(100);
    assertThat(refusals).contains(Reason.DAMAGED_WORKBOOK);
  }

  @Test
  void mutatedOfficeFilesGiveAReadingOrANamedRefusal() throws IOException {
    List<String> insertions = List.of("", "9", "-1", "999999999", "<", "\"", "</w:tr>");
    byte[] xls = Books.sample("office/groups.xls");
    for (int i = 0; i < 3000; i++) {
      byte[] flipped = xls.clone();
      random.ints(3, 0, xls.length).forEach(at -> flipped[at] = (byte) random.nextInt());
      readWhole(flipped);
    }
    for (String sample : List.of("office/groups.ods", "office/groups.docx")) {
      Map<String, String> parts = Books.parts(Books.sample(sample));
      parts.keySet().retainAll(Set.of(OpenSpreadsheet.CONTENT, WordDocument.BODY));
      for (int i = 0; i < 300; i++) {
        Map<String, String> edited = new TreeMap<>(parts);
        edited.replaceAll(
            (name, xml) ->
                new StringBuilder(xml)
                    .insert(
                        random.nextInt(xml.length()),
                        insertions.get(random.nextInt(insertions.size())))
                    .toString());
        readWhole(Books.zip(edited));
      }
    }
    assertThat(tables).isGreaterThan(1000);
    assertThat(refusals).contains(Reason.DAMAGED_WORKBOOK);
  }

  private void readWhole(byte[] bytes) {
    try {
      TableFile file = TableReader.readAll(bytes);
      assertThat(TableFile.fromText(file.toText())).isEqualTo(file);
      assertThat(RosterReading.of(RosterList.in(file), false).parts()).isNotEmpty();
      assertThat(VariantSheets.read(file).parts()).isNotEmpty();
      tables++;
    } catch (TableException e) {
      refusals.add(e.reason());
    }
  }

  @Test
  void anyTableComesBackFromAFormFieldUnchanged() {
    for (int i = 0; i < 300; i++) {
      Table table =
          new Table(
              random
                  .ints(random.nextInt(5), 1, 1_000_000)
                  .mapToObj(
                      number ->
                          new Table.Row(
                              number,
                              Stream.generate(() -> jumble(random.nextInt(5)))
                                  .limit(number % 4)
                                  .toList()))
                  .toList());
      assertThat(URLEncoder.encode(table.toText(), UTF_8)).isEqualTo(table.toText());
      assertThat(Table.fromText(table.toText())).isEqualTo(table);
    }
  }
}

package shiftlab.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.export.Journal.Standing;
import shiftlab.http.Messages;

/** The headings, signs and notes that the journal's page and its workbook share. */
record JournalWords(Journal journal, Messages messages) {
  private static final int MOST_TITLED = 4;

  /** A title, or one word of it, that is too long for a heading. */
  private static final Pattern LONG = Pattern.compile(".{61}|\\S{17}");

  static String sign(Standing standing) {
    return switch (standing) {
      case GRADED -> "";
      case NO_GRADE -> "—";
      case NOT_ASSIGNED -> "×";
      case INCOMPLETE -> "?";
      case UNDEFENDED -> "◇";
      case NOT_PASSED -> "▼";
    };
  }

  /** Whether the headings have no room for titles, so that only the key gives them. */
  boolean numbered() {
    return journal.assignments().size() > MOST_TITLED
        || journal.assignments().stream().anyMatch(each -> LONG.matcher(each.title()).find());
  }

  String heading(int place) {
    return numbered() ? String.valueOf(place + 1) : journal.assignments().get(place).title();
  }

  /** The number tells apart two assignments with one title. */
  String numberedTitle(int place) {
    return (place + 1) + ". " + journal.assignments().get(place).title();
  }

  String most(int place) {
    return messages.get(
        "journal.of", messages.decimal(journal.assignments().get(place).grading().points()));
  }

  boolean hasDefence(int place) {
    return journal.withDefence().contains(journal.assignments().get(place));
  }

  /** The titles and pass marks that the headings do not give. */
  List<String> key() {
    return IntStream.range(0, journal.assignments().size())
        .filter(
            place ->
                numbered() || journal.assignments().get(place).grading().scale().passMark() != null)
        .mapToObj(
            place -> {
              String title = numbered() ? numberedTitle(place) : heading(place);
              BigDecimal pass = journal.assignments().get(place).grading().scale().passMark();
              return pass == null
                  ? title
                  : messages.get("journal.pass-mark", title, messages.decimal(pass));
            })
        .toList();
  }

  List<String> legend() {
    return Stream.of(Standing.values())
        .filter(standing -> standing != Standing.GRADED)
        .filter(
            standing ->
                standing != Standing.UNDEFENDED
                    || journal.withDefence().stream()
                        .anyMatch(each -> each.grading().defenceRequired()))
        .map(standing -> sign(standing) + " " + messages.about("journal.standing", standing))
        .toList();
  }
}

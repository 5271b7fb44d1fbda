package shiftlab.web.course;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import shiftlab.course.people.Identity;
import shiftlab.exchange.table.Roster;
import shiftlab.exchange.table.RosterColumn;
import shiftlab.exchange.table.RosterLayout;
import shiftlab.exchange.table.Table;
import shiftlab.exchange.table.TableException;
import shiftlab.web.form.Field;
import shiftlab.web.form.FormFields;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/** A file or pasted list of students, with the fields of the preview that say how to read it. */
record SentList(Table table) {
  private static final int SAMPLES = 2;

  /** The students, the rows that have a fault, and what else was left out or changed. */
  record Reading(List<Identity> lines, List<String> problems, List<String> notes) {}

  /** Empty, with the cause shown in the form, until a readable list is sent. */
  static Optional<SentList> from(FormFields fields) {
    return TableInput.from(fields).map(SentList::new);
  }

  static SentList carried(Visit visit) {
    visit.awaitTurnForHeavyWork();
    try {
      return new SentList(Table.fromText(visit.form().text("table")));
    } catch (TableException e) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "table.refused." + Messages.idOf(e.reason()),
          e.details().toArray());
    }
  }

  Reading read(FormFields fields, Messages messages) {
    fields.hidden("table", table.toText());
    RosterLayout layout = layout(table, fields, messages);
    fields.section("rest", true);
    int firstRow = fields.integer("first-row", layout.firstRow(), 1, 1_048_576);
    String group = fields.optionalText("group", "", Identity.MAX_GROUP);
    Roster roster = Roster.read(table, new RosterLayout(firstRow, layout.columns()));
    List<Identity> lines = roster.entries().stream().map(entry -> identity(entry, group)).toList();
    return new Reading(
        lines,
        roster.problems().stream().map(problem -> describe(problem, messages)).toList(),
        List.of());
  }

  private static RosterLayout layout(Table table, FormFields fields, Messages messages) {
    RosterLayout recognised = RosterLayout.recognise(table);
    List<Field.Choice> kinds =
        Arrays.stream(RosterColumn.values())
            .map(kind -> new Field.Choice(kind.name(), messages.about("table.column", kind)))
            .toList();
    List<RosterColumn> columns = new ArrayList<>();
    fields.section("columns", true);
    for (int i = 0; i < table.width(); i++) {
      String name = "column-" + (i + 1);
      fields.labelled(
          name,
          messages.get("course.import.column", i + 1, samples(table, recognised.firstRow(), i)));
      columns.add(
          RosterColumn.valueOf(fields.select(name, recognised.columns().get(i).name(), kinds)));
    }
    return new RosterLayout(recognised.firstRow(), columns);
  }

  private static String samples(Table table, int firstRow, int column) {
    return table.rows().stream()
        .filter(
            row ->
                row.number() >= firstRow
                    && column < row.cells().size()
                    && !row.cells().get(column).isBlank())
        .limit(SAMPLES)
        .map(row -> row.cells().get(column).replaceAll("(?s)^(.{24}).+", "$1…"))
        .collect(Collectors.joining("; "));
  }

  private static Identity identity(Roster.Entry entry, String group) {
    return new Identity(
        entry.name(),
        entry.group().isEmpty() ? group : entry.group(),
        Objects.requireNonNullElse(entry.number(), 0),
        entry.email(),
        entry.id());
  }

  private static String describe(Roster.Problem problem, Messages messages) {
    String cause = messages.about("table.problem", problem.cause(), problem.detail());
    return problem.row() == 0 ? cause : messages.get("course.import.row", problem.row(), cause);
  }
}

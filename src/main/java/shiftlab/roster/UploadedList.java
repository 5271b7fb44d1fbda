package shiftlab.roster;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import shiftlab.account.Identity;
import shiftlab.form.Field;
import shiftlab.form.FieldValues;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.roster.list.Roster;
import shiftlab.roster.list.RosterList;
import shiftlab.roster.list.RosterList.Use;
import shiftlab.roster.list.RosterNote;
import shiftlab.roster.list.RosterReading;
import shiftlab.roster.list.RosterWording;
import shiftlab.table.TableException;
import shiftlab.table.TableFile;
import shiftlab.table.TableInput;

/**
 * A file or pasted list of students, with the fields of the preview that say how to read it.
 *
 * @param text what the preview carries in its field {@code table}
 * @param hasTicks false for a script's post, whose missing ticks do not mean "unticked"
 */
public record UploadedList(String text, List<RosterList> lists, boolean hasTicks) {
  private static final String TABLE = "table";
  private static final String TICKS = "ticks";
  private static final String GROUP = "group";

  /**
   * What was read: the students, the rows that have a fault, and what else was left out or changed.
   *
   * @param offered a tick for each row that was left out and can be taken in after all
   * @param transfers the questions about students who are in two groups of the file
   */
  public record Reading(
      List<Identity> rows,
      List<String> problems,
      List<String> notes,
      List<Field.Choice> offered,
      List<MatchQuestions.Question> transfers) {}

  /** Adds the fields for a file and for pasted text. Empty until they bring a readable list. */
  static Optional<UploadedList> from(FormFields fields) {
    return new TableInput(fields)
        .read(file -> new UploadedList(file.toText(), RosterList.in(file), true));
  }

  /** The list that a preview has posted back. */
  static UploadedList carried(Visit visit) {
    visit.awaitTurnForHeavyWork();
    String text = visit.form().text(TABLE);
    try {
      return new UploadedList(
          text, RosterList.in(TableFile.fromText(text)), visit.form().has(TICKS));
    } catch (TableException e) {
      throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, e.messageKey(), e.details().toArray());
    }
  }

  /** Adds the preview's fields to the form, and reads the list as their values say. */
  Reading read(FormFields fields, RowAnswers answers, Messages messages) {
    fields.hidden(TABLE, text);
    List<RosterList> chosen = withLayouts(fields, messages);
    fields.section(
        messages.get(lists.size() == 1 ? "list.section.list" : "list.section.lists"), null, true);
    chooseListsAndGroups(chosen, fields, messages);
    RosterReading reading = RosterReading.of(chosen, answers.choices(false));
    if ((reading.has(RosterNote.Kind.LEFT_OUT) || reading.has(RosterNote.Kind.STRUCK))
        && fields
            .labelled("everyone", messages.get("list.field.everyone"))
            .checkbox("everyone", false)) {
      reading = RosterReading.of(chosen, answers.choices(true));
    }
    RosterWording wording = new RosterWording(messages);
    List<String> notes = new ArrayList<>(wording.notesBesideOffers(reading));
    notes.addAll(wording.headings(reading));
    return new Reading(
        reading.entries().stream().map(UploadedList::identity).toList(),
        wording.problems(reading),
        notes,
        answers.ticks(reading, wording),
        answers.questions(reading, messages));
  }

  /** Adds the fields that seldom need changing: the columns, and the groups that the file names. */
  private List<RosterList> withLayouts(FormFields fields, Messages messages) {
    String title = messages.get("list.section.layout");
    if (lists.stream().allMatch(list -> list.use() != Use.READ || list.layout().hasNames())) {
      fields.section(
          title, lists.size() == 1 ? null : messages.get("list.section.layout.help"), true);
      fields.fold();
    } else {
      fields.section(title, null, true);
    }
    LayoutFields layouts = new LayoutFields(fields, messages);
    List<RosterList> chosen = new ArrayList<>(lists);
    List<Integer> readFirst =
        IntStream.range(0, lists.size())
            .boxed()
            .sorted(Comparator.comparing(i -> lists.get(i).use()))
            .toList();
    for (int i : readFirst) {
      RosterList list = lists.get(i);
      String suffix = i == readFirst.get(0) ? "" : "-list-" + (i + 1);
      list = list.with(layouts.declare(list, suffix, prefix(i)));
      chosen.set(i, list.group().isEmpty() ? list : list.inGroup(typedGroup(i, fields, messages)));
    }
    return chosen;
  }

  private void chooseListsAndGroups(List<RosterList> chosen, FormFields fields, Messages messages) {
    boolean several = lists.size() > 1;
    if (several && hasTicks) {
      fields.hidden(TICKS, "shown");
    }
    // A script may send one group, which then goes to every list that has none.
    String common = several ? FieldValues.oneLine(fields.hidden(GROUP, "")) : "";
    for (int i = 0; i < lists.size(); i++) {
      RosterList list = chosen.get(i);
      Roster alone = list.alone();
      if (several && hasTicks) {
        String name = "list-" + (i + 1);
        boolean usual = list.use() == Use.READ;
        fields.labelled(name, messages.get("list.field.list", list.name(), alone.entries().size()));
        boolean ticked = fields.checkbox(name, usual);
        list = ticked == usual ? list : list.with(ticked ? Use.READ : Use.UNTICKED);
      }
      if (lists.get(i).group().isEmpty()
          && (!several || (list.use() == Use.READ && alone.lacksGroups()))) {
        String typed = typedGroup(i, fields, messages);
        list = list.inGroup(typed.isEmpty() ? common : typed);
      }
      chosen.set(i, list);
    }
  }

  private String typedGroup(int list, FormFields fields, Messages messages) {
    String name = lists.size() == 1 ? GROUP : GROUP + "-" + (list + 1);
    fields.labelled(name, prefix(list) + messages.get("list.field.group"));
    return fields.optionalText(name, lists.get(list).group(), Identity.MAX_GROUP);
  }

  private String prefix(int list) {
    return lists.size() == 1 ? "" : lists.get(list).name() + ". ";
  }

  private static Identity identity(Roster.Entry entry) {
    return new Identity(
        entry.name(),
        entry.group(),
        Objects.requireNonNullElse(entry.number(), 0),
        entry.email(),
        entry.id());
  }
}

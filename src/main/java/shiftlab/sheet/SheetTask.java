package shiftlab.sheet;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import shiftlab.http.Form;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.SheetReader;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Notation;
import shiftlab.search.Task;

/**
 * What a sheet asks for: a task, and the sections of it that are to be worked.
 *
 * @param coding the one that the sheet starts with
 * @param codingFixed whether the student must keep that coding
 * @param tableGiven whether the right prefix table is shown, for practising the trace alone
 */
public record SheetTask(
    Task task,
    Coding coding,
    boolean codingFixed,
    Notation notation,
    Set<SheetSection> sections,
    boolean tableGiven) {
  private static final String RETYPED = "retyped.";

  public SheetTask(
      Task task,
      Coding coding,
      boolean codingFixed,
      Notation notation,
      Set<SheetSection> sections) {
    this(task, coding, codingFixed, notation, sections, false);
  }

  /**
   * The cells of a posted sheet. The note on a mistake has a field of its own for correcting the
   * cell, and text in that field replaces the cell's.
   */
  public static TypedSheet typedIn(Form form) {
    Map<String, String> fields = form.fields();
    for (String name : form.names()) {
      if (name.startsWith(RETYPED) && !form.text(name).isBlank()) {
        fields.put(name.substring(RETYPED.length()), form.text(name));
      }
    }
    return TypedSheet.from(fields);
  }

  /** Every section, under a coding of the student's choice. */
  public static SheetTask whole(Task task) {
    return new SheetTask(
        task,
        Coding.alphabetical(task),
        false,
        Notation.HANDOUT,
        EnumSet.allOf(SheetSection.class));
  }

  /** Reads the sections that are asked, and ignores text that was sent for any other. */
  public Reading read(TypedSheet typed) {
    TypedSheet asked = typed;
    if (sections.size() < SheetSection.values().length) {
      SortedMap<String, String> fields = new TreeMap<>(typed.fields());
      fields
          .keySet()
          .removeIf(
              name ->
                  Arrays.stream(Cell.Kind.values())
                      .anyMatch(
                          kind -> !sections.contains(kind.section()) && isOfKind(name, kind)));
      asked = new TypedSheet(fields);
    }
    return codingFixed || !typed.hasCoding()
        ? SheetReader.read(task, coding, notation, asked)
        : SheetReader.read(task, notation, asked);
  }

  /**
   * A field's text as the page shows it. If no coding was typed, the sheet's own fills its cells.
   */
  String text(TypedSheet typed, String field) {
    String codingField = TypedSheet.codingField("");
    return field.startsWith(codingField) && (codingFixed || !typed.hasCoding())
        ? Integer.toString(coding.digit(field.codePointAt(codingField.length())))
        : typed.text(field);
  }

  /** Every section, under the coding that this sheet was worked in. */
  static SheetTask whole(Sheet sheet, Notation notation) {
    return new SheetTask(
        sheet.task(), sheet.coding(), true, notation, EnumSet.allOf(SheetSection.class));
  }

  /** The same with only what it asks of one half. */
  SheetTask only(Half half) {
    Set<SheetSection> kept =
        sections.stream().filter(section -> section.half() == half).collect(Collectors.toSet());
    return new SheetTask(task, coding, codingFixed, notation, kept, tableGiven);
  }

  boolean asks(Half half) {
    return sections.stream().anyMatch(section -> section.half() == half);
  }

  private static boolean isOfKind(String field, Cell.Kind kind) {
    return kind.section() == SheetSection.TRACE
        ? field.startsWith("trace.")
        : field.equals(kind.id()) || field.startsWith(kind.id() + ".");
  }
}

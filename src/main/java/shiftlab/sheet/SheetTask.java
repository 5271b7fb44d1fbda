package shiftlab.sheet;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import shiftlab.http.Form;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.SheetSection;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.SheetReader;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Task;

/**
 * What a sheet asks: the task, the coding to begin with or to keep, and the parts to work. A sheet
 * that asks for the trace alone may give the prefix table.
 */
public record SheetTask(
    Task task, Coding coding, boolean codingFixed, Set<SheetSection> parts, boolean tableGiven) {
  private static final String RETYPED = "retyped.";

  public SheetTask(Task task, Coding coding, boolean codingFixed, Set<SheetSection> parts) {
    this(task, coding, codingFixed, parts, false);
  }

  /** The cells of a posted sheet. What was retyped in a note stands in for the cell's own text. */
  public static TypedSheet typedIn(Form form) {
    Map<String, String> fields = form.fields();
    for (String name : form.names()) {
      if (name.startsWith(RETYPED) && !form.text(name).isBlank()) {
        fields.put(name.substring(RETYPED.length()), form.text(name));
      }
    }
    return TypedSheet.from(fields);
  }

  /** Every part, under a coding of the student's choice. */
  public static SheetTask whole(Task task) {
    return new SheetTask(task, Coding.alphabetical(task), false, EnumSet.allOf(SheetSection.class));
  }

  /** Reads the parts that are asked; text sent for any other part is left aside. */
  public Reading read(TypedSheet typed) {
    TypedSheet asked = typed;
    if (parts.size() < SheetSection.values().length) {
      SortedMap<String, String> fields = new TreeMap<>(typed.fields());
      fields
          .keySet()
          .removeIf(
              name ->
                  Arrays.stream(Cell.Kind.values())
                      .anyMatch(kind -> !parts.contains(kind.part()) && isOfKind(name, kind)));
      asked = new TypedSheet(fields);
    }
    return codingFixed || !typed.hasCoding()
        ? SheetReader.read(task, coding, asked)
        : SheetReader.read(task, asked);
  }

  /** A field as the page shows it: a coding that was not typed is the sheet's own. */
  String text(TypedSheet typed, String field) {
    String codingField = TypedSheet.codingField("");
    return field.startsWith(codingField) && (codingFixed || !typed.hasCoding())
        ? Integer.toString(coding.digit(field.codePointAt(codingField.length())))
        : typed.text(field);
  }

  boolean asks(Half half) {
    return parts.stream().anyMatch(part -> part.half() == half);
  }

  private static boolean isOfKind(String field, Cell.Kind kind) {
    return kind.part() == SheetSection.TRACE
        ? field.startsWith("trace.")
        : field.equals(kind.id()) || field.startsWith(kind.id() + ".");
  }
}

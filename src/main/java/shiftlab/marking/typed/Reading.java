package shiftlab.marking.typed;

import java.util.List;
import shiftlab.marking.Sheet;

/** What came of reading a typed sheet: values to mark, or the fields to type again. */
public sealed interface Reading {

  /** Every field was readable. */
  record Read(Sheet sheet) implements Reading {}

  /** The fields that could not be read, in the order of the sheet. */
  record Unreadable(List<FieldError> errors) implements Reading {}

  /** The detail is the limit that was passed or the other letter involved, else empty. */
  record FieldError(String field, ReadingProblem problem, String detail) {}
}

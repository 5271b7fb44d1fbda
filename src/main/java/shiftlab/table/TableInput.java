package shiftlab.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import shiftlab.form.FormFields;
import shiftlab.http.Form;
import shiftlab.http.Upload;

/** The fields by which a form takes a table: a file, or pasted text. */
public final class TableInput {
  private final FormFields fields;
  private final Optional<Upload> file;
  private final String pasted;

  /** Adds the two fields to a form. */
  public TableInput(FormFields fields) {
    this.fields = fields;
    file = fields.file("file");
    pasted = fields.lines("pasted", "", Form.MAX_UPLOAD_BYTES);
    fields.require(file.isPresent() || !pasted.isBlank(), "file", "table.input.nothing");
    fields.require(file.isEmpty() || pasted.isBlank(), "file", "table.input.both");
  }

  /**
   * Gives the table to the reader. The result is empty if the form has an error, or if the table or
   * the reader throws {@link TableException}, whose message the form then shows.
   */
  public <T> Optional<T> read(Function<TableFile, T> reader) {
    if (!fields.accepted()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          reader.apply(
              file.isPresent() ? TableReader.read(file.get().bytes()) : TableReader.read(pasted)));
    } catch (TableException e) {
      reject(e.messageKey(), e.details());
      return Optional.empty();
    }
  }

  /** What was sent, for a form that takes other formats too. */
  public byte[] bytes() {
    return file.map(Upload::bytes).orElseGet(() -> pasted.getBytes(StandardCharsets.UTF_8));
  }

  /** Shows an error at whichever field was used. */
  public void reject(String messageKey, List<String> details) {
    fields.reject(file.isPresent() ? "file" : "pasted", messageKey, details.toArray());
  }
}

package shiftlab.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import shiftlab.form.FormFields;
import shiftlab.http.Form;
import shiftlab.http.Messages;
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
    fields.require(file.isPresent() || !pasted.isBlank(), "file", "course.import.nothing");
    fields.require(file.isEmpty() || pasted.isBlank(), "file", "course.import.both");
  }

  /** Empty while the form has an error, or with the cause shown if what was sent is refused. */
  public <T> Optional<T> read(Function<TableFile, T> reader) {
    return unlessRefused(
        () ->
            reader.apply(
                file.isPresent()
                    ? TableReader.readAll(file.get().bytes())
                    : TableReader.readAll(pasted)));
  }

  /** What was sent, for a form that takes other formats too. */
  public byte[] bytes() {
    return file.map(Upload::bytes).orElseGet(() -> pasted.getBytes(StandardCharsets.UTF_8));
  }

  /** Shows an error at whichever field was used. */
  public void reject(String messageKey, List<String> details) {
    fields.reject(file.isPresent() ? "file" : "pasted", messageKey, details.toArray());
  }

  private <T> Optional<T> unlessRefused(Supplier<T> reading) {
    if (!fields.accepted()) {
      return Optional.empty();
    }
    try {
      return Optional.of(reading.get());
    } catch (TableException e) {
      reject("table.refused." + Messages.idOf(e.reason()), e.details());
      return Optional.empty();
    }
  }
}

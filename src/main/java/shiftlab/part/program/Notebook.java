package shiftlab.part.program;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import shiftlab.db.Stored;
import shiftlab.sandbox.SourceText;

/** Reads a Jupyter notebook as the program that its code cells make. */
final class Notebook {
  private static final TypeReference<JsonNode> TREE = new TypeReference<>() {};

  /** Such a line is for Jupyter, and no part of the language. */
  private static final Pattern MAGIC = Pattern.compile("(?m)^(?=[%!][%a-z])");

  private Notebook() {}

  /** Empty if the file is no notebook, or a damaged one. */
  static Optional<SourceText> code(SourceText file) {
    if (!file.text().stripLeading().startsWith("{") || !file.text().contains("\"cell_type\"")) {
      return Optional.empty();
    }
    JsonNode notebook;
    try {
      notebook = Stored.parse(file.text(), TREE);
    } catch (IllegalStateException notJson) {
      return Optional.empty();
    }
    StringJoiner code = new StringJoiner("\n\n", "", "\n");
    for (JsonNode cell : notebook.path("cells")) {
      if (cell.path("cell_type").asText().equals("code")) {
        // A cell's text is one string, or a list of its lines.
        StringBuilder text = new StringBuilder(cell.path("source").asText());
        cell.path("source").forEach(line -> text.append(line.asText()));
        code.add(MAGIC.matcher(text).replaceAll("# ").stripTrailing());
      }
    }
    String extension = notebook.at("/metadata/language_info/file_extension").asText(".py");
    return Optional.of(new SourceText(file.stem() + extension, code.toString()));
  }
}

package shiftlab.solution;

import shiftlab.http.Messages;
import shiftlab.search.Letters;

/** One small pattern with its table, by which a notation is told from the others. */
public record NotationSample(Messages messages) {
  private static final Letters PATTERN = Letters.of("ababaca");

  public Strip table() {
    return Strip.table(PATTERN, messages);
  }

  String definition() {
    return messages.get("sheet.table.help");
  }

  int firstIndex() {
    return messages.notation().firstIndex();
  }
}

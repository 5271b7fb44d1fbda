package shiftlab.solution;

import java.util.StringJoiner;
import shiftlab.http.Messages;
import shiftlab.search.Letters;
import shiftlab.search.Notation;

/** One small pattern with its table, by which a notation is told from the others. */
public record NotationSample(Messages messages) {
  private static final Letters PATTERN = Letters.of("ababaca");

  public Strip table() {
    return Strip.table(PATTERN, messages);
  }

  /** Warns a reader of the handout's theory of what their own notation writes otherwise. */
  String differences() {
    Notation own = messages.notation();
    StringJoiner text = new StringJoiner(" ").add(messages.get("learn.notation.differs"));
    if (own.table() != Notation.Table.PREFIX) {
      text.add(messages.get("learn.notation.differs." + own.table().id()));
    }
    if (own.firstIndex() == 0) {
      text.add(messages.get("learn.notation.differs.from-0"));
    }
    return text.toString();
  }

  int firstIndex() {
    return messages.notation().firstIndex();
  }
}

package shiftlab.learn.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;

/**
 * The theory pages, in reading order. A page's template is named after its constant, and is given
 * its {@link #lesson}.
 */
enum Topic {
  TERMS,
  NAIVE,
  RABIN_KARP,
  PREFIX_FUNCTION,
  KMP,
  COSTS,
  SHEET,
  CONVENTIONS,
  QUESTIONS;

  private static final List<Topic> ALL = List.of(values());

  /** The examples that the page shows. */
  Object lesson(Messages messages) {
    return switch (this) {
      case TERMS -> new TermsLesson(messages);
      case NAIVE -> new NaiveLesson(messages);
      case RABIN_KARP -> new RabinKarpLesson(messages);
      case PREFIX_FUNCTION -> new PrefixLesson(messages);
      case KMP -> new KmpLesson(messages);
      case COSTS -> List.of(ReadyCase.values());
      case SHEET -> Examples.finishedSheet(messages);
      case CONVENTIONS -> new ConventionsLesson(messages);
      case QUESTIONS -> ControlQuestion.ALL;
    };
  }

  /** From 1. */
  int number() {
    return ALL.indexOf(this) + 1;
  }

  @Nullable Topic previous() {
    return number() > 1 ? ALL.get(number() - 2) : null;
  }

  @Nullable Topic next() {
    return number() < ALL.size() ? ALL.get(number()) : null;
  }
}

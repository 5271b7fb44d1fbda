package shiftlab.learn.theory;

import shiftlab.http.Messages;

/** The theory pages, in reading order. Each has a template of its id and a view of its examples. */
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

  String id() {
    return Messages.idOf(this);
  }

  Object lesson(Messages messages) {
    return switch (this) {
      case TERMS -> TermsLesson.of(messages);
      case NAIVE -> NaiveLesson.of(messages);
      case RABIN_KARP -> RabinKarpLesson.of(messages);
      case PREFIX_FUNCTION -> PrefixLesson.of(messages);
      case KMP -> KmpLesson.of(messages);
      case COSTS -> CostsLesson.of(messages);
      case SHEET -> SheetLesson.of(messages);
      case CONVENTIONS -> ConventionsLesson.of(messages);
      case QUESTIONS -> QuestionsLesson.of(messages);
    };
  }
}

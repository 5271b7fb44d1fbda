package shiftlab.part;

import shiftlab.http.Messages;

/** What an open page must say of the next attempt, once another tab has handed one in. */
record NextAttempt(int number, int left, String uses, String question, String after) {
  static NextAttempt of(Standing attempts) {
    Messages messages = attempts.messages();
    int next = attempts.next();
    int left = attempts.left();
    String news = messages.get("my.arrived", next - 1) + " ";
    String uses =
        left > 0
            ? messages.get("my.uses", next, attempts.allowed())
            : messages.get("my.left", 0, attempts.allowed());
    String after =
        left > 1 ? messages.get("my.confirm.left", left - 1) : messages.get("my.confirm.last");
    String question = messages.get("my.confirm", next, attempts.allowed());
    return new NextAttempt(next, left, news + uses, question, news + after);
  }
}

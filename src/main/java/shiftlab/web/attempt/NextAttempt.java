package shiftlab.web.attempt;

import shiftlab.web.page.Messages;

/** What an open page must now say of the next attempt, once another has come in behind its back. */
record NextAttempt(int number, int left, String uses, String question, String after) {
  static NextAttempt of(AttemptList attempts, Messages messages) {
    int next = attempts.next();
    int left = attempts.left();
    String news = messages.get("my.arrived", next - 1) + " ";
    return new NextAttempt(
        next,
        left,
        news
            + messages.get(
                left > 0 ? "my.uses" : "my.left", left > 0 ? next : 0, attempts.allowed()),
        messages.get("my.confirm", next, attempts.allowed()),
        news + messages.get(left > 1 ? "my.confirm.left" : "my.confirm.last", left - 1));
  }
}

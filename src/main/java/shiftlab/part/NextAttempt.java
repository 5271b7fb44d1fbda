package shiftlab.part;

import shiftlab.http.Messages;

/** What an open page must say of the next attempt, once another tab has handed one in. */
record NextAttempt(int number, int left, String uses, String question, String after) {
  static NextAttempt of(Standing standing) {
    Messages messages = standing.messages();
    int next = standing.next();
    int left = standing.left();
    String news = messages.get("my.arrived", next - 1) + " ";
    String uses =
        left > 0
            ? messages.get("my.uses", next, standing.allowed())
            : messages.get("my.left", 0, standing.allowed());
    String after =
        left > 1 ? messages.get("my.confirm.left", left - 1) : messages.get("my.confirm.last");
    String question = messages.get("my.confirm", next, standing.allowed());
    return new NextAttempt(next, left, news + uses, question, news + after);
  }
}

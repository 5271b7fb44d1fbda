package shiftlab.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.form.Field;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.ShortenedList;
import shiftlab.roster.matching.GroupSpellings;
import shiftlab.roster.matching.RosterPlan;
import shiftlab.roster.matching.RosterPlan.Doubt;
import shiftlab.security.Secrets;

/**
 * The preview's questions about which known student a row of the list is, and the answers in its
 * form. A browser requires each answer before it saves. If a script gives none, the plan's default
 * holds.
 */
record MatchQuestions(List<Identity> rows, IntFunction<String> rowKey, Form form)
    implements RosterPlan.Answers {
  /** A form takes 500 fields, and the choices of how to read the file need up to 380. */
  private static final int MAX_QUESTIONS = 100;

  private static final String FOR_ALL = "who-all";

  record Question(String name, String label, List<Field.Choice> choices) {}

  /**
   * The routine questions. One answer settles all of them that have no answer of their own.
   *
   * @param answer {@code same}, {@code new} or empty
   */
  record Batch(int count, String answer, ShortenedList<Question> questions) {}

  @Override
  public OptionalInt to(Doubt doubt) {
    OptionalInt own = ownAnswer(doubt);
    if (own.isPresent() || !doubt.routine()) {
      return own;
    }
    return switch (form.text(FOR_ALL)) {
      case "same" -> OptionalInt.of(doubt.candidates().get(0).id());
      case "new" -> OptionalInt.of(0);
      default -> own;
    };
  }

  @Override
  public boolean restores(Student removed) {
    return form.has(Offers.restoring(removed));
  }

  private OptionalInt ownAnswer(Doubt doubt) {
    OptionalInt id = form.integer(name(doubt));
    boolean offered =
        id.orElse(0) == 0 || doubt.candidates().stream().anyMatch(one -> one.id() == id.getAsInt());
    return offered ? id : OptionalInt.empty();
  }

  Optional<Student> chosenTwice(RosterPlan plan) {
    Set<Student> chosen = new HashSet<>();
    for (Doubt doubt : plan.doubts()) {
      for (Student candidate : doubt.candidates()) {
        if (to(doubt).orElse(0) == candidate.id() && !chosen.add(candidate)) {
          return Optional.of(candidate);
        }
      }
    }
    return Optional.empty();
  }

  ShortenedList<Question> questions(RosterPlan plan, Messages messages) {
    List<Doubt> doubts = plan.doubts().stream().filter(doubt -> !doubt.routine()).toList();
    // Where not all fit, those that have no likely answer come first.
    return ShortenedList.first(
        doubts.size() <= MAX_QUESTIONS
            ? doubts
            : doubts.stream().sorted(Comparator.comparing(one -> one.likely() != null)).toList(),
        MAX_QUESTIONS,
        doubt -> question(doubt, messages));
  }

  Batch batch(RosterPlan plan, Messages messages) {
    List<Doubt> doubts = plan.doubts().stream().filter(Doubt::routine).toList();
    return new Batch(
        doubts.size(),
        form.text(FOR_ALL),
        ShortenedList.first(doubts, doubt -> question(doubt, messages)));
  }

  private Question question(Doubt doubt, Messages messages) {
    Identity row = rows.get(doubt.index());
    int chosen = ownAnswer(doubt).orElse(doubt.likely() == null ? -1 : doubt.likely().id());
    List<Field.Choice> choices = new ArrayList<>();
    for (Student candidate : doubt.candidates()) {
      boolean moves =
          !candidate.group().isEmpty()
              && !row.group().isEmpty()
              && !GroupSpellings.of(List.of(candidate))
                  .spelt(row.group())
                  .equals(candidate.group());
      String label =
          messages.get(
              moves ? "roster.import.who.moved" : "roster.import.who.same",
              StudentWording.described(candidate, messages),
              row.group());
      choices.add(
          new Field.Choice(String.valueOf(candidate.id()), label, chosen == candidate.id()));
    }
    choices.add(new Field.Choice("0", messages.get("roster.import.who.new"), chosen == 0));
    return new Question(name(doubt), StudentWording.described(row, messages), choices);
  }

  /**
   * Names a question's field by the content of its row, so that an answer stays with that row when
   * others move.
   */
  private String name(Doubt doubt) {
    return "who-"
        + Secrets.hash(rowKey.apply(doubt.index()) + " " + rows.get(doubt.index()).inGroup(""))
            .substring(0, 12);
  }
}

package shiftlab.part.written;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.marking.Worth;

/** Each assignment's questions and model answers. */
public record Questions(Database database) {

  /** A question for every possible number, asked or not, each at the index of its number. */
  public List<Question> all(Assignment assignment) {
    List<Question> all = new ArrayList<>();
    for (int number = 0; number <= Question.MOST; number++) {
      all.add(new Question(number, null, null));
    }
    database
        .list(
            "SELECT number, body, model FROM question WHERE assignment_id = ?",
            row ->
                new Question(row.getInt("number"), row.getString("body"), row.getString("model")),
            assignment.id())
        .forEach(edited -> all.set(edited.number(), edited));
    return all;
  }

  public List<Question> asked(Assignment assignment, String part) {
    return all(assignment).stream()
        .filter(question -> question.part().equals(part) && question.isAsked())
        .toList();
  }

  /** The questions of a part share its points equally. */
  Worth worthOfEach(Assignment assignment, String part) {
    return assignment
        .grading()
        .worth(part)
        .piece(BigFraction.of(1, Math.max(1, asked(assignment, part).size())));
  }

  public void set(Assignment assignment, Question question) {
    database.update(
        "INSERT INTO question (assignment_id, number, body, model) VALUES (?, ?, ?, ?) ON CONFLICT (assignment_id, number) DO UPDATE SET body = excluded.body, model = excluded.model",
        assignment.id(),
        question.number(),
        question.text(),
        question.model());
  }
}

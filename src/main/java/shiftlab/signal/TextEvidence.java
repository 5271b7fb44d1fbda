package shiftlab.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.part.SourceFile;
import shiftlab.part.written.Answers;
import shiftlab.part.written.Questions;
import shiftlab.signal.SignalEvidence.Pair;
import shiftlab.signal.SignalEvidence.Side;

/**
 * Lays two programs or two answers side by side, each cut into the passages that they share and
 * those between.
 */
record TextEvidence(Parts parts, Attempts attempts, Questions questions, Answers answers) {
  /** A text's passages, one after another, are the whole of it. */
  record Passage(String text, boolean shared) {}

  /** Empty if either attempt has gone. */
  Optional<Pair> of(Assignment assignment, Signal signal, Student student, Student classmate) {
    String part = Objects.requireNonNull(signal.part());
    Attempt own = attempts.find(assignment, student.id(), part, signal.attempt()).orElse(null);
    String otherPart = Objects.requireNonNullElse(signal.closest().part(), part);
    Attempt other =
        attempts
            .find(assignment, classmate.id(), otherPart, signal.closest().attempt())
            .orElse(null);
    if (own == null || other == null) {
      return Optional.empty();
    }
    Integer question = signal.question();
    List<Passage> left;
    List<Passage> right;
    if (question == null) {
      SourceFile.Reader files = parts.byId(part).flatMap(Part::sourceFiles).orElseThrow();
      SourceFile ownFile = files.read(assignment, own).source();
      SourceFile otherFile = files.read(assignment, other).source();
      left = ofProgram(ownFile, otherFile);
      right = ofProgram(otherFile, ownFile);
    } else {
      AnswerReader reader = new AnswerReader(questions.all(assignment));
      String ownText = answer(assignment, student, question, own);
      String otherText = answer(assignment, classmate, question, other);
      left = ofAnswer(ownText, otherText, reader);
      right = ofAnswer(otherText, ownText, reader);
    }
    return Optional.of(
        new Pair(
            signal,
            List.of(
                new Side(assignment, student, own, left),
                new Side(assignment, classmate, other, right))));
  }

  private String answer(Assignment assignment, Student author, int question, Attempt attempt) {
    return answers
        .find(assignment, author, question, attempt.number())
        .map(answer -> answers.text(assignment, answer).body())
        .orElse("");
  }

  static List<Passage> ofProgram(SourceFile own, SourceFile other) {
    return passages(
        own.text(),
        ProgramReader.tokens(own.name(), own.text()),
        ProgramReader.PASSAGE,
        ProgramReader.ownHashes(other.name(), other.text()));
  }

  /** What the other text quotes from the questions or the theory does not count as shared. */
  private static List<Passage> ofAnswer(String own, String other, AnswerReader reader) {
    return passages(
        own,
        AnswerReader.tokens(own),
        AnswerReader.PASSAGE,
        reader.ownHashes(AnswerReader.tokens(other)));
  }

  private static List<Passage> passages(String text, Tokens tokens, int length, int[] others) {
    Arrays.sort(others);
    BitSet shared = tokens.covered(length, hash -> Arrays.binarySearch(others, hash) >= 0);
    List<Passage> passages = new ArrayList<>();
    int done = 0;
    int first = shared.nextSetBit(0);
    while (first >= 0) {
      int after = shared.nextClearBit(first);
      passages.add(new Passage(text.substring(done, tokens.start(first)), false));
      done = tokens.end(after - 1);
      passages.add(new Passage(text.substring(tokens.start(first), done), true));
      first = shared.nextSetBit(after);
    }
    passages.add(new Passage(text.substring(done), false));
    return passages;
  }
}

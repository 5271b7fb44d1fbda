package shiftlab.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.written.Question;

/** Cuts a text into the passages that another text shares, and those between them. */
public final class TextEvidence {
  /** A text's passages, one after another, are the whole of it. */
  public record Passage(String text, boolean shared) {}

  private TextEvidence() {}

  public static List<Passage> ofProgram(ProgramRun own, ProgramRun other) {
    return passages(
        own.source(),
        ProgramReader.tokens(own.sourceName(), own.source()),
        ProgramReader.PASSAGE,
        ProgramReader.tokens(other.sourceName(), other.source()).hashes(ProgramReader.PASSAGE));
  }

  /** What the other text quotes from the questions or the theory does not count as shared. */
  public static List<Passage> ofAnswer(String own, String other, List<Question> questions) {
    return passages(
        own,
        AnswerReader.tokens(own),
        AnswerReader.PASSAGE,
        new AnswerReader(questions).ownHashes(AnswerReader.tokens(other)));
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

package shiftlab.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A programming task, which is checked by its output for a personal input file. */
@SuppressWarnings("ImmutableEnumChecker") // Readers and makers have no state.
public enum Exercise {
  RABIN_KARP("rabin-karp", RabinKarpProgram::read, new RabinKarpCases(), "text pattern #q"),
  KMP("kmp", KmpProgram::read, new KmpCases(), "text pattern"),
  BRACELET("bracelet", Bracelet::read, new BraceletCases(), "circle word"),
  SIGNATURE("signature", Signature::read, new SignatureCases(), "message signature"),
  PASSWORDS("passwords", Passwords::read, new PasswordsCases(), "text #k k*guesses"),
  DESERT("desert", Desert::read, new DesertCases(), "#n #k k*ruin n*desert");

  private interface CaseReader {
    Puzzle read(CaseLines lines) throws InvalidCaseException;
  }

  private final String id;
  private final CaseReader reader;
  private final CaseMaker maker;
  private final String values;

  Exercise(String id, CaseReader reader, CaseMaker maker, String values) {
    this.values = values;
    this.id = id;
    this.reader = reader;
    this.maker = maker;
  }

  public String id() {
    return id;
  }

  /**
   * What a case holds, in order, for a starting file to read. A plain name is a word, {@code #k} is
   * a number, and {@code k*rows} is k words.
   */
  public List<String> contents() {
    return List.of(values.split(" ", -1));
  }

  public static Optional<Exercise> byId(String id) {
    return Arrays.stream(values()).filter(exercise -> exercise.id.equals(id)).findFirst();
  }

  /** The four further problems, beside the handout's program. */
  public static List<Exercise> problems() {
    return List.of(BRACELET, SIGNATURE, PASSWORDS, DESERT);
  }

  public boolean isProgram() {
    return this == RABIN_KARP || this == KMP;
  }

  /** The same seed gives the same file on every machine, so only the seed needs storing. */
  public CaseFile input(long seed) {
    return CaseFile.drawn(maker.recipes(), new Dice(seed + ((long) id.hashCode() << 32)));
  }

  public CaseFile sample() {
    return CaseFile.sample(maker.samples());
  }

  /** The answer to a single case, given without a count of cases or a case number. */
  public String solve(String input) throws InvalidCaseException {
    CaseLines lines = new CaseLines(input);
    Puzzle puzzle = reader.read(lines);
    lines.requireEnd();
    return puzzle.answer();
  }
}

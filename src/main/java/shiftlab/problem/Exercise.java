package shiftlab.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A programming task that is handed in as the output for a personal input file. */
public enum Exercise {
  RABIN_KARP("rabin-karp"),
  KMP("kmp"),
  BRACELET("bracelet"),
  SIGNATURE("signature"),
  PASSWORDS("passwords"),
  DESERT("desert");

  private final String id;

  Exercise(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }

  public static Optional<Exercise> byId(String id) {
    return Arrays.stream(values()).filter(exercise -> exercise.id.equals(id)).findFirst();
  }

  /** The program of the handout's task 4: even list numbers write Rabin–Karp, and odd ones KMP. */
  public static Exercise programFor(int listNumber) {
    return listNumber % 2 == 0 ? RABIN_KARP : KMP;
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
    return CaseFile.drawn(maker().recipes(), new Dice(seed + ((long) id.hashCode() << 32)));
  }

  public CaseFile sample() {
    return CaseFile.sample(maker().samples());
  }

  /** The answer to a single case, given without a count of cases or a case number. */
  public String solve(String input) throws InvalidCaseException {
    CaseLines lines = new CaseLines(input);
    Puzzle puzzle =
        switch (this) {
          case RABIN_KARP -> RabinKarpProgram.read(lines);
          case KMP -> KmpProgram.read(lines);
          case BRACELET -> Bracelet.read(lines);
          case SIGNATURE -> Signature.read(lines);
          case PASSWORDS -> Passwords.read(lines);
          case DESERT -> Desert.read(lines);
        };
    lines.requireEnd();
    return puzzle.answer();
  }

  private CaseMaker maker() {
    return switch (this) {
      case RABIN_KARP -> new RabinKarpCases();
      case KMP -> new KmpCases();
      case BRACELET -> new BraceletCases();
      case SIGNATURE -> new SignatureCases();
      case PASSWORDS -> new PasswordsCases();
      case DESERT -> new DesertCases();
    };
  }
}

package shiftlab.attempt;

/**
 * What came of saving or handing in a part. {@code attempt} is the one made or repeated, and {@code
 * revision} that of its draft; each is 0 where there is none.
 */
public record Receipt(Outcome.Kind kind, int attempt, int revision) {
  public static Receipt of(Outcome.Kind kind, int attempt) {
    return new Receipt(kind, attempt, 0);
  }

  @Deprecated
  public boolean isHandedIn() {
    return attempt > 0;
  }
}

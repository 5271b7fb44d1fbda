package shiftlab.part;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A part of the lab beyond the worksheet. It is off until an assignment gives it a weight. */
public enum FurtherPart {
  PROGRAM("program", Kind.UPLOAD, 40),
  COMPARISON("comparison", Kind.COUNTS, 10),
  CONCLUSION("conclusion", Kind.WRITTEN, 10),
  QUESTIONS("questions", Kind.WRITTEN, 20),
  BRACELET("bracelet", Kind.UPLOAD, 20),
  SIGNATURE("signature", Kind.UPLOAD, 20),
  PASSWORDS("passwords", Kind.UPLOAD, 20),
  DESERT("desert", Kind.UPLOAD, 20),
  DEFENCE("defence", Kind.DEFENCE, 50);

  /** What the student hands in. */
  public enum Kind {
    UPLOAD,
    COUNTS,
    WRITTEN,
    DEFENCE
  }

  private static final Map<String, FurtherPart> BY_ID =
      Arrays.stream(values()).collect(Collectors.toMap(FurtherPart::id, part -> part));

  private final String id;
  private final Kind kind;
  private final int usualWeight;

  FurtherPart(String id, Kind kind, int usualWeight) {
    this.id = id;
    this.kind = kind;
    this.usualWeight = usualWeight;
  }

  /** The stable name in JSON, addresses and stored data. A problem's is that of its exercise. */
  public String id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  /**
   * What it weighs once it is switched on, beside the worksheet's 100. The lab with one problem
   * then weighs 200, or 250 with the defence, so that its parts are worth round points.
   */
  public int usualWeight() {
    return usualWeight;
  }

  public boolean isWritten() {
    return kind == Kind.WRITTEN;
  }

  public static Optional<FurtherPart> byId(String id) {
    return Optional.ofNullable(BY_ID.get(id));
  }
}

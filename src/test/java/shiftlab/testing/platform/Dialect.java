package shiftlab.testing.platform;

/** Whose habits the stand-in has. */
public enum Dialect {
  MOODLE,
  CANVAS
}

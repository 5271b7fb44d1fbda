package shiftlab.sandbox;

/** How a run came to its end. The names are stored. */
public enum Ending {
  FINISHED,
  NOT_COMPILED,
  /** A signal ended it, or it complained and ended with a status other than 0. */
  CRASHED,
  TIME,
  MEMORY,
  PROCESSES,
  DISK,
  OUTPUT
}

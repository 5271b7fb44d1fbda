package shiftlab.testing.platform;

/** How the token, score and roster endpoints behave. */
public enum Health {
  UP,
  /** Answers 503. */
  DOWN,
  /** Holds each request until the health changes, and then treats it by the new health. */
  HANGING,
  /** Applies a score and drops the connection. Tokens still come, or no score could be sent. */
  LOSING_ANSWERS
}

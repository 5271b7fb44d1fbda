package shiftlab.moodle.lti;

/** Why a message from a platform was refused, or a call to one failed. The names are stored. */
public enum Fault {
  SIGNATURE,
  ISSUER,
  AUDIENCE,
  EXPIRED,
  NONCE,
  DEPLOYMENT,
  /** The message is genuine, but of a kind that Shiftlab does not take, or it lacks a claim. */
  MESSAGE,
  PLATFORM_KEYS,
  FOREIGN_ADDRESS,
  UNREACHABLE,
  CERTIFICATE,
  TOO_SLOW,
  TOO_LARGE,
  UNREADABLE,
  /** The platform says that it is down or overloaded. */
  UNAVAILABLE,
  /** The platform failed on this one request. */
  FAILED,
  /** The platform gave no access token, or did not honour its own. */
  NO_ACCESS,
  /** The platform gave no access token, and its answer suggests that it cannot fetch our keys. */
  TOOL_KEYS,
  NO_SCOPE,
  /** The platform has a score that is no older than this one. */
  TOO_SOON,
  NOT_FOUND,
  REFUSED;

  /** Whether asking again is of no use until a person has changed something. */
  public boolean isFinal() {
    return this == REFUSED || this == NOT_FOUND || this == FOREIGN_ADDRESS;
  }

  /** Whether the platform's other calls would fail as well. */
  public boolean isOutage() {
    return switch (this) {
      case UNREACHABLE, CERTIFICATE, TOO_SLOW, UNAVAILABLE, NO_ACCESS, TOOL_KEYS, NO_SCOPE -> true;
      default -> false;
    };
  }
}

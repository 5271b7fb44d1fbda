package shiftlab.account;

/** A member of staff. They see the courses that they made or were invited to. */
public record Instructor(int id, String login, String name) implements Person {
  /**
   * Begins the login of a teacher from a platform. Typed logins are put in lower case, so nobody
   * can type this.
   */
  static final String PLATFORM_LOGIN = "LTI:";

  /** Whether it is the account of a platform's teacher, which is for one course only. */
  public boolean fromPlatform() {
    return login.startsWith(PLATFORM_LOGIN);
  }
}

package shiftlab.account;

import java.util.Locale;

/**
 * What a list of students says about one of them: their name, group, number in that group, email
 * and ID. A text that is not known is empty, and an unknown number is 0.
 */
public record Identity(String name, String group, int number, String email, String externalId) {
  public static final int MAX_NAME = 200;
  public static final int MAX_GROUP = 50;
  public static final int MAX_NUMBER = 9999;
  public static final int MAX_EMAIL = 254;
  public static final int MAX_ID = 100;

  /** Whether the two have different emails or different IDs. A missing one differs from nothing. */
  public boolean contradicts(Identity other) {
    return differ(emailKey(), other.emailKey()) || differ(idKey(), other.idKey());
  }

  public String emailKey() {
    return email.toLowerCase(Locale.ROOT);
  }

  /**
   * The ID in the form in which it is compared: without leading zeros, which a spreadsheet drops.
   */
  public String idKey() {
    int start = 0;
    while (start < externalId.length() - 1 && externalId.charAt(start) == '0') {
      start++;
    }
    return externalId.substring(start).toLowerCase(Locale.ROOT);
  }

  private static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
  }

  public Identity named(String newName) {
    return new Identity(newName, group, number, email, externalId);
  }

  public Identity numbered(int newNumber) {
    return new Identity(name, group, newNumber, email, externalId);
  }

  public Identity inGroup(String newGroup) {
    return new Identity(name, newGroup, number, email, externalId);
  }
}

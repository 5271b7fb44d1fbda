package shiftlab.account;

import java.util.Locale;
import shiftlab.roster.PersonName;
import shiftlab.roster.Transliteration;

/** A student's line in the list. Text that is not known is empty, and a number that is not is 0. */
public record Identity(String name, String group, int number, String email, String externalId) {
  public static final int MAX_NAME = 200;
  public static final int MAX_GROUP = 50;
  public static final int MAX_NUMBER = 9999;
  public static final int MAX_EMAIL = 254;
  public static final int MAX_ID = 100;

  /** One person's line from two: what this one leaves out or cuts short comes from the older. */
  public Identity over(Identity older) {
    boolean lostZeros =
        idKey().equals(older.idKey()) && externalId.length() <= older.externalId.length();
    return new Identity(
        PersonName.fuller(older.name, name),
        group.isEmpty() ? older.group : group,
        number == 0 ? older.number : number,
        email.isEmpty() || email.equalsIgnoreCase(older.email) ? older.email : email,
        externalId.isEmpty() || lostZeros ? older.externalId : externalId);
  }

  /** Whether both have an email or an ID, and it differs. */
  public boolean contradicts(Identity other) {
    return differ(emailKey(), other.emailKey()) || differ(idKey(), other.idKey());
  }

  /** Whether the names fit each other, and nothing else tells the two apart. */
  public boolean mayBe(Identity other) {
    return !contradicts(other) && PersonName.of(name).fits(PersonName.of(other.name));
  }

  /** Whether the other name has this surname, in either script. */
  public boolean mayBeCalled(String other) {
    if (!PersonName.inOneScript(name, other)) {
      return Transliteration.haveOneSurname(name, other);
    }
    PersonName mine = PersonName.of(name);
    PersonName theirs = PersonName.of(other);
    return theirs.hasFirstWordOf(mine) || mine.fits(theirs);
  }

  public String emailKey() {
    return email.toLowerCase(Locale.ROOT);
  }

  /** A spreadsheet drops the zeros that an ID begins with. */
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

  public Identity numbered(int newNumber) {
    return new Identity(name, group, newNumber, email, externalId);
  }

  public Identity inGroup(String newGroup) {
    return new Identity(name, newGroup, number, email, externalId);
  }
}

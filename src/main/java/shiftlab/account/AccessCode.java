package shiftlab.account;

import java.math.BigInteger;
import java.util.Locale;
import shiftlab.security.Secrets;

/**
 * The secret with which a student signs in: 16 symbols, or 69 bits. Its letters look the same in
 * Latin and Cyrillic, so it can be typed on either keyboard.
 */
public record AccessCode(String symbols) {
  private static final String ALPHABET = "0123456789ABCEHKMPTX";
  private static final String TYPED = "АВСЕНКМРТХОOІILЗ";
  private static final String MEANT = "ABCEHKMPTX001113";
  private static final int LENGTH = 16;

  /** The same secret always gives the same code, so a request that is sent twice makes only one. */
  public static AccessCode derivedFrom(String secret) {
    BigInteger rest = new BigInteger(1, Secrets.digest(secret));
    StringBuilder symbols = new StringBuilder();
    while (symbols.length() < LENGTH) {
      BigInteger[] step = rest.divideAndRemainder(BigInteger.valueOf(ALPHABET.length()));
      symbols.append(ALPHABET.charAt(step[1].intValue()));
      rest = step[0];
    }
    return new AccessCode(symbols.toString());
  }

  /** Forgives case, spaces, dashes and look-alikes. */
  public static AccessCode typed(String text) {
    StringBuilder symbols = new StringBuilder();
    for (char letter : text.toUpperCase(Locale.ROOT).toCharArray()) {
      int twin = TYPED.indexOf(letter);
      if (Character.isLetterOrDigit(letter)) {
        symbols.append(twin < 0 ? letter : MEANT.charAt(twin));
      }
    }
    return new AccessCode(symbols.toString());
  }

  boolean hasRightLength() {
    return symbols.length() == LENGTH;
  }

  /** In groups of four. */
  public String printed() {
    return symbols.replaceAll("(.{4})(?=.)", "$1-");
  }

  String hash() {
    return Secrets.hash(symbols);
  }

  @Override
  public String toString() {
    return "AccessCode[hidden]";
  }
}

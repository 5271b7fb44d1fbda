package shiftlab.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;

/** Random tokens, and the hashes under which they are stored. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** 144 random bits that are safe in a link or a cookie. */
  public static String token() {
    byte[] bytes = new byte[18];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().encodeToString(bytes);
  }

  public static long seed() {
    return RANDOM.nextLong();
  }

  /** A fast hash is enough for what is random and long; passwords have their own. */
  public static String hash(String text) {
    return HexFormat.of().formatHex(digest(text));
  }

  public static boolean same(String one, String other) {
    return MessageDigest.isEqual(one.getBytes(UTF_8), other.getBytes(UTF_8));
  }

  public static byte[] digest(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The same seed for the same secret. One seed tells nothing of another. */
  public static long seedOf(String secret) {
    return new BigInteger(digest(secret)).longValue();
  }
}

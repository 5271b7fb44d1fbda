package shiftlab.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;

/** Makes random tokens and seeds, and the hashes under which tokens are stored. */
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

  /**
   * SHA-256 in hex. It is enough for a long random token; passwords need {@link PasswordHashes}.
   */
  public static String hash(String text) {
    return HexFormat.of().formatHex(digest(text));
  }

  /** Compares in constant time, so that timing tells nothing of a secret. */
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

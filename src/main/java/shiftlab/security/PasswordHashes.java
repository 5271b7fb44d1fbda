package shiftlab.security;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.text.Normalizer;

/**
 * Hashes and checks passwords with Argon2id. A hash takes 19 MiB, so only one runs at a time, or a
 * crowd signing in could fill the heap.
 */
public final class PasswordHashes {
  private static final int MEMORY_KIB = 19 * 1024;
  private static final int SALT_BYTES = 16;
  private static final int HASH_BYTES = 32;

  private PasswordHashes() {}

  public static synchronized String hash(String password) {
    return Password.hash(normalised(password))
        .addRandomSalt(SALT_BYTES)
        .with(Argon2Function.getInstance(MEMORY_KIB, 2, 1, HASH_BYTES, Argon2.ID))
        .getResult();
  }

  public static synchronized boolean matches(String password, String hash) {
    return Password.check(normalised(password), hash)
        .with(Argon2Function.getInstanceFromHash(hash));
  }

  /** Keyboards differ in whether "ї" is one code point or two. */
  private static String normalised(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC);
  }
}

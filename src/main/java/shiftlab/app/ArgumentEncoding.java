package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Notices arguments whose letters were lost on the way from the shell to Java. */
final class ArgumentEncoding {
  private static final char REPLACEMENT = '\uFFFD';

  private ArgumentEncoding() {}

  static void requireIntact(Charset charset, String... args) {
    for (int i = 0; i < args.length; i++) {
      if (isDamaged(args[i], charset)) {
        throw new CommandFailure(
            "argument %s has letters that cannot be read in this locale's encoding, %s;"
                    .formatted(i + 1, charset)
                + " use a UTF-8 terminal and locale, such as LC_ALL=C.UTF-8");
      }
    }
  }

  private static boolean isDamaged(String argument, Charset charset) {
    if (argument.indexOf(REPLACEMENT) >= 0) {
      return true;
    }
    // Windows puts a question mark for each letter that its code page lacks.
    if (charset.name().startsWith("windows-") && argument.contains("?")) {
      return true;
    }
    // UTF-8 that was read a byte at a time turns back into other, valid text.
    String asUtf8 = new String(argument.getBytes(charset), UTF_8);
    return !asUtf8.equals(argument) && asUtf8.indexOf(REPLACEMENT) < 0;
  }
}

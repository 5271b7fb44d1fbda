package shiftlab.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Reads one of the jar's files of messages. */
public final class MessageFile {
  private MessageFile() {}

  public static Properties load(String feature, String language) {
    String file = path(feature, language);
    try (InputStream bytes = requireNonNull(MessageFile.class.getResourceAsStream(file), file)) {
      Properties messages = new Properties();
      messages.load(new InputStreamReader(bytes, UTF_8));
      return messages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String path(String feature, String language) {
    return "/messages/" + feature + "_" + language + ".properties";
  }
}

package shiftlab.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Properties;

/** Reads one of the jar's files of messages. */
public final class MessageFile {
  private MessageFile() {}

  /**
   * Files of one name on the class path add up, so that a part from outside the jar can bring its
   * title.
   */
  public static Properties load(String feature, String language) {
    Properties messages = new Properties();
    try {
      String name = path(feature, language).substring(1);
      for (URL file : Collections.list(MessageFile.class.getClassLoader().getResources(name))) {
        try (Reader text = new InputStreamReader(file.openStream(), UTF_8)) {
          messages.load(text);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return messages;
  }

  public static String path(String feature, String language) {
    return "/messages/" + feature + "_" + language + ".properties";
  }
}

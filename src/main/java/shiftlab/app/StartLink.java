package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.db.DataFolder;
import shiftlab.db.PrivateFile;

/**
 * A file in the data folder that holds the running site's link. A second double click and the
 * Debian package read it. The link opens the set-up page, or once that is done, the instructor's
 * courses.
 */
record StartLink(DataFolder folder) {
  private static final Logger LOG = LoggerFactory.getLogger(StartLink.class);

  static String of(String root, Site site) {
    return root + "/setup/" + site.setUpToken() + "?start";
  }

  /**
   * Writes the file. A failure is only logged, since a full disk must not keep the site from
   * starting.
   */
  void announce(String link) {
    try (OutputStream out = PrivateFile.write(file())) {
      out.write((link + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      LOG.warn("Cannot write {}: {}", file(), e.toString());
    }
  }

  /**
   * Empty while the server is starting. Only a web address is returned, since it will be opened.
   */
  Optional<String> read() {
    try {
      return Optional.of(Files.readString(file()))
          .filter(line -> line.matches("https?://\\S+\\?start\n"))
          .map(String::strip);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  void withdraw() {
    try {
      Files.deleteIfExists(file());
    } catch (IOException e) {
      LOG.warn("Cannot delete {}: {}", file(), e.toString());
    }
  }

  private Path file() {
    return folder.path().resolve("start-link.txt");
  }
}

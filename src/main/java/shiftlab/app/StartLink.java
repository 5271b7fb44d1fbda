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
 * Where a served folder's site is, kept in the folder for a second double click and for the Debian
 * package. The link sets the site up, and after that leads to the instructor's courses.
 */
record StartLink(DataFolder folder) {
  private static final Logger LOG = LoggerFactory.getLogger(StartLink.class);

  static String of(String root, Site site) {
    return root + "/setup/" + site.setUpToken() + "?start";
  }

  /** A full disk must not keep the site from starting. */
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

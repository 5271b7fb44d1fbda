package shiftlab.app;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import shiftlab.db.DataFolder;

/**
 * The opened data of a folder, with the lock that keeps other servers out until {@link #release}.
 */
record ClaimedLab(Lab lab, StartLink startLink, Closeable claim) {

  static ClaimedLab open(DataFolder folder) {
    return open(folder, folder.claim());
  }

  static ClaimedLab open(DataFolder folder, Closeable claim) {
    StartLink startLink = new StartLink(folder);
    try {
      startLink.withdraw();
      return new ClaimedLab(Lab.open(folder, Clock.systemUTC()), startLink, claim);
    } catch (RuntimeException e) {
      close(claim);
      throw e;
    }
  }

  void release() {
    startLink.withdraw();
    lab.close();
    close(claim);
  }

  private static void close(Closeable claim) {
    try {
      claim.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

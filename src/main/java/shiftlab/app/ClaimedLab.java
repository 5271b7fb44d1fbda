package shiftlab.app;

import java.io.Closeable;
import java.time.Clock;
import org.apache.commons.io.function.Uncheck;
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
      Uncheck.run(claim::close);
      throw e;
    }
  }

  void release() {
    startLink.withdraw();
    lab.close();
    Uncheck.run(claim::close);
  }
}

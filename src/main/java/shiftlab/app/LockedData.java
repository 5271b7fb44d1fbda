package shiftlab.app;

import java.io.Closeable;
import java.time.Clock;
import org.apache.commons.io.function.Uncheck;
import shiftlab.db.DataFolder;

/**
 * The opened data of a folder, with the lock that keeps other servers out until {@link #release}.
 */
record LockedData(Wiring wiring, StartLink startLink, Closeable lock) {

  static LockedData open(DataFolder folder) {
    return open(folder, folder.lock());
  }

  static LockedData open(DataFolder folder, Closeable lock) {
    StartLink startLink = new StartLink(folder);
    try {
      startLink.withdraw();
      return new LockedData(Wiring.open(folder, Clock.systemUTC()), startLink, lock);
    } catch (RuntimeException e) {
      Uncheck.run(lock::close);
      throw e;
    }
  }

  void release() {
    startLink.withdraw();
    wiring.close();
    Uncheck.run(lock::close);
  }
}

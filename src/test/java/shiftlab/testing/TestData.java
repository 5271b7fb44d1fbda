package shiftlab.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import shiftlab.app.Wiring;
import shiftlab.db.DataFolder;

/** A data folder and a clock of a test's own, without a server. Tests of rules need no more. */
public final class TestData implements AutoCloseable {
  private static byte[] emptyDatabase;

  private final TestClock clock = new TestClock();
  private final DataFolder folder = newFolder();
  private Wiring wiring;

  public TestData() {
    this(TestData::prepare);
  }

  TestData(Consumer<DataFolder> filling) {
    filling.accept(folder);
    open();
  }

  private static DataFolder newFolder() {
    try {
      Path parent = Files.createDirectories(Path.of("target", "test-data"));
      return new DataFolder(Files.createTempDirectory(parent, "site"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The migrations take longer than most tests, so they run once. */
  private static synchronized void prepare(DataFolder folder) {
    try {
      if (emptyDatabase == null) {
        folder.open().close();
        emptyDatabase = Files.readAllBytes(folder.database());
      }
      Files.write(folder.database(), emptyDatabase);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void open() {
    wiring = Wiring.open(folder, clock);
  }

  public Wiring wiring() {
    return wiring;
  }

  public DataFolder folder() {
    return folder;
  }

  public TestClock clock() {
    return clock;
  }

  @Override
  public void close() {
    wiring.close();
  }
}

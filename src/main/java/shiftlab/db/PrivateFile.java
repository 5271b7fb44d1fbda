package shiftlab.db;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/**
 * Writes files that only their owner can read. On Windows, a file takes its folder's rights
 * instead.
 */
public final class PrivateFile {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rw-------");

  private PrivateFile() {}

  /** Makes the file, or empties it. It is private before the first byte is written. */
  public static OutputStream write(Path file) throws IOException {
    if (!hasModes(file)) {
      return Files.newOutputStream(file);
    }
    try {
      restrict(file);
    } catch (FileSystemException e) {
      throw new IOException(
          "it cannot be closed to other users, and may be theirs (" + e.getReason() + ")", e);
    }
    return Channels.newOutputStream(
        Files.newByteChannel(
            file,
            Set.of(CREATE, WRITE, TRUNCATE_EXISTING),
            PosixFilePermissions.asFileAttribute(OWNER_ONLY)));
  }

  /**
   * Takes away other users' rights to the file. A missing file, a pipe or a device is left alone.
   */
  static void restrict(Path file) throws IOException {
    if (hasModes(file) && Files.isRegularFile(file)) {
      Set<PosixFilePermission> mode = Files.getPosixFilePermissions(file);
      if (mode.retainAll(OWNER_ONLY)) {
        Files.setPosixFilePermissions(file, mode);
      }
    }
  }

  static boolean hasModes(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}

package shiftlab.db;

/** The data folder cannot be used now. Whatever was being written is not saved. */
public final class StorageException extends RuntimeException {
  StorageException(String message) {
    super(message);
  }

  StorageException(String message, Throwable cause) {
    super(message, cause);
  }
}

package shiftlab.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file that a command reads. The name "-" stands for standard input. */
record InputFile(String argument, InputStream standardInput) {
  static final String STANDARD_INPUT = "-";

  InputStream open() throws IOException {
    if (argument.equals(STANDARD_INPUT)) {
      return standardInput;
    }
    try {
      Path path = Path.of(argument);
      if (Files.isDirectory(path)) {
        throw cannotRead("it is a folder");
      }
      return Files.newInputStream(path);
    } catch (NoSuchFileException e) {
      throw cannotRead("there is no such file");
    } catch (AccessDeniedException e) {
      throw cannotRead("permission denied");
    } catch (InvalidPathException e) {
      throw cannotRead(e.getMessage());
    }
  }

  /** Reads at most one byte more than the limit, so that the caller can tell a larger file. */
  byte[] read(int limit) {
    try (InputStream in = open()) {
      return in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw cannotRead(e.getMessage());
    }
  }

  CommandFailure cannotRead(@Nullable String cause) {
    return new CommandFailure("cannot read " + name() + ": " + cause);
  }

  String name() {
    return argument.equals(STANDARD_INPUT) ? "standard input" : argument;
  }
}

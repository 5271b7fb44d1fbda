package shiftlab.sandbox;

/** A failure of the server's, which says nothing of the program. */
public final class SandboxException extends Exception {
  SandboxException(String cause) {
    super(cause);
  }
}

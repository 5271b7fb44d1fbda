package shiftlab.testing.platform;

/** Ends a request that broke a rule of the protocol. Ordinary failures are plain answers. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String reason) {
    super(reason);
    this.status = status;
  }

  static void require(boolean kept, String reason) {
    if (!kept) {
      throw new Refusal(400, reason);
    }
  }
}

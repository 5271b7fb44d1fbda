package shiftlab.testing.platform;

/** Ends a request that broke a rule of the protocol. Ordinary failures are plain answers. */
final class StandInRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  StandInRefusal(int status, String reason) {
    super(reason);
    this.status = status;
  }

  static void require(boolean kept, String reason) {
    if (!kept) {
      throw new StandInRefusal(400, reason);
    }
  }
}

package shiftlab.marking.diagnosis;

import java.math.BigInteger;

/** What one filled cell says about a wrong method. */
enum Fit {
  /** The method gives this very value. */
  FITS,
  /** The method gives this value, and no slip would, so this cell alone is proof. */
  PROVES,
  /** The method would have given another value. */
  CONTRADICTS,
  /** The cell is no evidence either way. */
  SILENT;

  /** How many fitting cells this one is worth. */
  int support() {
    return switch (this) {
      case FITS -> 1;
      case PROVES -> Match.LEAST_SUPPORT;
      case CONTRADICTS, SILENT -> 0;
    };
  }

  static Fit of(boolean fits) {
    return fits ? FITS : CONTRADICTS;
  }

  static Fit of(BigInteger written, long replayed) {
    return of(is(written, replayed));
  }

  static boolean is(BigInteger written, long replayed) {
    return written.bitLength() < Long.SIZE && written.longValue() == replayed;
  }
}

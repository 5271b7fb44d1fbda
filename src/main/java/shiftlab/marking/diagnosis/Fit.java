package shiftlab.marking.diagnosis;

import java.math.BigInteger;

/** What one filled cell says about a wrong method. */
enum Fit {
  /** The method gives this very value. */
  FITS,
  /** The same, and no slip would give it, so this cell alone is proof. */
  PROVES,
  /** The method would have given another value. */
  CONTRADICTS,
  /** The method has no say here. */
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

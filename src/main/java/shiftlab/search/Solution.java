package shiftlab.search;

import java.math.BigInteger;

/** The right working of one task under one coding. Marking and every explanation read it. */
public record Solution(Hashing hashing, RabinKarpRun rabinKarp, PrefixTable table, KmpRun kmp) {

  public static Solution of(Task task, Coding coding) {
    Hashing hashing = new Hashing(task, coding);
    PrefixTable table = PrefixTable.of(task.pattern());
    return new Solution(hashing, RabinKarpRun.of(hashing), table, KmpRun.of(task, table));
  }

  public Task task() {
    return hashing.task();
  }

  public Coding coding() {
    return hashing.coding();
  }

  /** The rolling step to a shift from the right hash before it, not yet reduced mod q. */
  public BigInteger unreducedRoll(int shift) {
    return hashing.unreducedRoll(
        shift, BigInteger.valueOf(rabinKarp.t(shift - 1)), BigInteger.valueOf(rabinKarp.h()));
  }
}

package shiftlab.insight;

/** The mean and spread of the values added so far. */
public final class Mean {
  private int count;
  private double sum;
  private double squares;

  void add(double value) {
    count++;
    sum += value;
    squares += value * value;
  }

  public int count() {
    return count;
  }

  /** NaN while there are no values. */
  public double value() {
    return sum / count;
  }

  double deviation() {
    return count < 2 ? 0 : Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
  }
}

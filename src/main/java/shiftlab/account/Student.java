package shiftlab.account;

/** A student of one course. The seed is a secret from which their personal tasks are made. */
public record Student(
    int id, int courseId, Identity identity, long seed, boolean hasCode, boolean removed)
    implements Person {
  @Override
  public String name() {
    return identity.name();
  }

  public Student with(Identity changed) {
    return new Student(id, courseId, changed, seed, hasCode, removed);
  }

  public String group() {
    return identity.group();
  }

  public int number() {
    return identity.number();
  }
}

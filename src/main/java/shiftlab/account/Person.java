package shiftlab.account;

/** Someone who can sign in. */
public sealed interface Person permits Instructor, Student {
  String name();
}

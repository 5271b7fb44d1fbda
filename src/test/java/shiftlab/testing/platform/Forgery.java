package shiftlab.testing.platform;

/** An id_token that the platform's private key did not sign. */
public enum Forgery {
  OTHER_KEY,
  UNSIGNED,
  PUBLIC_KEY_AS_SECRET
}

package shiftlab.testing.platform;

/** A person on the platform. The id is a launch's subject; the email may be null. */
public record User(String id, String given, String family, String email) {}

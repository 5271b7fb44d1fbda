package shiftlab.http;

/** A link to a path of this site. */
public record Link(String text, String path) {}

package shiftlab.http;

/**
 * A piece of a page that one feature draws for another: a template's fragment, and its one
 * argument. A template shows it through {@code fragments/include}.
 */
public record Fragment(String template, String name, Object view) {}

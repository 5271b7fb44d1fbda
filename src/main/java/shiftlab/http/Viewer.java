package shiftlab.http;

import java.util.List;

/**
 * Who is signed in, as the masthead shows them.
 *
 * @param courses empty for a student
 * @param remembered whether they stay signed in after the browser is closed
 */
public record Viewer(String name, boolean staff, List<Link> courses, boolean remembered) {}

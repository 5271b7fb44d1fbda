package shiftlab.sandbox;

/**
 * What a program did.
 *
 * @param compiled if not, the ending is that of the compiler
 * @param output what it printed, followed by any {@code output.txt} that it wrote
 * @param errors what the compiler or the program complained of, cut to a few screens
 */
public record Execution(boolean compiled, Ending ending, String output, String errors) {}

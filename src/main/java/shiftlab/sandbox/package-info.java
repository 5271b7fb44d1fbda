/**
 * Compiles and runs a stranger's program under bubblewrap, with the system's own compilers. It
 * knows nothing of students or exercises. Start with {@link shiftlab.sandbox.Sandbox}.
 */
package shiftlab.sandbox;

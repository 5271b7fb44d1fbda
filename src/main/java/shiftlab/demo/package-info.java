/**
 * The made-up course that the {@code demo} command serves. This package makes the course and its
 * people, and each part makes up its own work, which is handed in and marked like any other.
 */
package shiftlab.demo;

package shiftlab.demo;

import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;

/**
 * A course of simulated students with one assignment, whose deadline has just passed. {@code
 * student} is one who has more time.
 */
public record MadeUpCourse(Instructor instructor, Assignment assignment, Student student) {}

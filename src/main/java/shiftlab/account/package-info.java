/**
 * Who is who, and who may do what: instructors, students, their courses, and signing in. Start with
 * {@link shiftlab.account.Guards}, which wraps every page that needs a signed-in person. An
 * instructor signs in with a password and a student with an {@link shiftlab.account.AccessCode};
 * either may instead come from a learning platform such as Moodle. The pages that fill and edit a
 * course's list of students are in {@code roster}.
 */
package shiftlab.account;

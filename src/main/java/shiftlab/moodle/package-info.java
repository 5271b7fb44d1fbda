/**
 * Lets a learning platform, such as Moodle or Canvas, open Shiftlab and receive its grades. {@code
 * moodle.lti} speaks the protocol, and this package has the pages and the tables; start with {@link
 * shiftlab.moodle.Moodle}, which puts them together. A "launch" is a person opening an activity on
 * the platform: it goes through {@link shiftlab.moodle.LaunchPages} and then {@link
 * shiftlab.moodle.LaunchSignIn}. A grade goes back as a "score": {@link
 * shiftlab.moodle.ScoreComparison} notices that it has changed, and {@link
 * shiftlab.moodle.ScoreSender} sends it.
 */
package shiftlab.moodle;

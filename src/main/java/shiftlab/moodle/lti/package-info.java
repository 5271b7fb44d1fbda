/**
 * The LTI 1.3 protocol, by which a platform such as Moodle or Canvas launches Shiftlab and receives
 * its grades. It has no pages and stores nothing; {@code shiftlab.moodle} does that. Start with
 * {@link shiftlab.moodle.lti.Platform} and with {@link shiftlab.moodle.lti.IdTokens}, which turns a
 * signed token into a {@link shiftlab.moodle.lti.Launch}. {@link shiftlab.moodle.lti.ScoreService}
 * and {@link shiftlab.moodle.lti.RosterService} call the platform.
 */
package shiftlab.moodle.lti;

/**
 * The forms by which staff make, change and copy an assignment, and give special terms to a group
 * or a student. A change that would move grades is previewed first, and every change goes through
 * {@link shiftlab.settings.AssignmentChanges}, which logs it. {@link
 * shiftlab.settings.SettingsForm} has a field for each setting.
 */
package shiftlab.settings;

/**
 * The window that a double click on the jar opens, and its dealings with the user's computer: the
 * browser, the networks and the log file. Start with {@link shiftlab.app.desktop.SiteWindow}. This
 * package knows nothing of the site itself, which {@code DesktopSite} in {@code shiftlab.app} runs.
 */
package shiftlab.app.desktop;

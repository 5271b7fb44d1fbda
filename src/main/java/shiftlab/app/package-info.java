/**
 * The commands of the jar, and the wiring that joins the features into a site. {@link
 * shiftlab.app.Main} picks the command, and each command is a picocli class of its own. To see how
 * a server starts, follow {@code ServeCommand} to {@link shiftlab.app.WebApp}. {@link
 * shiftlab.app.Wiring} makes the objects and lists the parts, and {@code RouteTable} gathers the
 * routes.
 */
package shiftlab.app;

package shiftlab.app;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;

/** Recovers an account for whoever can reach the data folder. */
@Command(
    name = "reset-password",
    description =
        "Give an instructor a new random password, and print it. It works while the server runs.")
final class ResetPasswordCommand extends TerminalCommand {
  @Mixin private DataOption data = new DataOption();

  @Parameters(
      arity = "0..1",
      paramLabel = "LOGIN",
      description = "May be left out where there is one instructor.")
  private @Nullable String login;

  @Override
  public void run() {
    try (Wiring wiring = data.openExisting()) {
      Instructor instructor = chosen(wiring.instructors());
      println(
          "The new password of "
              + instructor.login()
              + " is "
              + wiring.instructors().resetPassword(instructor));
      println("Sign in with it, dashes included, and change it under Courses.");
    }
  }

  private Instructor chosen(Instructors instructors) {
    List<Instructor> all = instructors.all();
    if (all.isEmpty()) {
      throw new CommandFailure(
          "there is no instructor yet. Start the server, and open the set-up link that it prints.");
    }
    String logins =
        " The logins are: " + all.stream().map(Instructor::login).collect(Collectors.joining(", "));
    if (login != null) {
      return instructors
          .find(login)
          .orElseThrow(
              () -> new CommandFailure("no instructor has the login " + login + "." + logins));
    }
    if (all.size() > 1) {
      throw new CommandFailure("name the instructor's login." + logins);
    }
    return all.get(0);
  }
}

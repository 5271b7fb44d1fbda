package shiftlab.account;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import shiftlab.db.Database;
import shiftlab.security.Secrets;

/**
 * Stores who is signed in, so that a restart signs nobody out. {@link SignedIn} ties the sessions
 * to browsers.
 */
public record Sessions(Database database, Clock clock) {

  /** Returns the token, of which only the hash is kept. */
  public String start(Person person, Duration length) {
    String token = Secrets.token();
    database.change(
        () -> {
          database.update("DELETE FROM session WHERE expires_at <= ?", clock.millis());
          database.update(
              "INSERT INTO session (token_hash, instructor_id, student_id, expires_at) VALUES (?, ?, ?, ?)",
              Secrets.hash(token),
              person instanceof Instructor instructor ? instructor.id() : null,
              person instanceof Student student ? student.id() : null,
              clock.millis() + length.toMillis());
        });
    return token;
  }

  public Optional<Person> find(String token) {

    String hash = Secrets.hash(token);
    String live = " WHERE token_hash = ? AND expires_at > ?";
    return database
        .<Person>find(
            "SELECT student.* FROM session JOIN student ON id = student_id"
                + live
                + " AND NOT removed",
            Students::read,
            hash,
            clock.millis())
        .or(
            () ->
                database.find(
                    "SELECT instructor.* FROM session JOIN instructor ON id = instructor_id" + live,
                    Instructors::read,
                    hash,
                    clock.millis()));
  }

  void end(String token) {
    database.update("DELETE FROM session WHERE token_hash = ?", Secrets.hash(token));
  }

  /** Whether the session has longer than this to run. */
  boolean outlasts(String token, Duration length) {
    return database.count(
            "SELECT count(*) FROM session WHERE token_hash = ? AND expires_at > ?",
            Secrets.hash(token),
            clock.millis() + length.toMillis())
        > 0;
  }
}

package shiftlab.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import shiftlab.db.Database;
import shiftlab.security.PasswordHashes;
import shiftlab.security.Secrets;

/** Instructors' accounts. */
public final class Instructors {
  public static final int MIN_PASSWORD = 10;
  public static final int MAX_PASSWORD = 200;

  private final Database database;

  /** An account that is yet to be stored. Making it is slow, so do that outside a transaction. */
  public static final class Application {
    private final String login;
    private final String name;
    private final String passwordHash;

    public Application(String login, String name, String password) {
      this.login = loginOf(login);
      this.name = name;
      passwordHash = PasswordHashes.hash(password);
    }
  }

  public Instructors(Database database) {
    this.database = database;
  }

  public static Instructor read(ResultSet row) throws SQLException {
    return new Instructor(row.getInt("id"), row.getString("login"), row.getString("name"));
  }

  public static String loginOf(String typed) {
    return typed.strip().toLowerCase(Locale.ROOT);
  }

  /** Those who sign in with a password. */
  public List<Instructor> all() {
    return database.list(
        "SELECT * FROM instructor WHERE password_hash <> '' ORDER BY id", Instructors::read);
  }

  /** The account that the set-up link made. */
  public Optional<Instructor> founder() {
    return all().stream().findFirst();
  }

  public Optional<Instructor> find(String login) {
    return database.find(
        "SELECT * FROM instructor WHERE login = ?", Instructors::read, loginOf(login));
  }

  /** Empty if the login is taken. */
  public Optional<Instructor> add(Application account) {
    return database.write(
        () -> {
          if (find(account.login).isPresent()) {
            return Optional.empty();
          }
          database.update(
              "INSERT INTO instructor (login, name, password_hash) VALUES (?, ?, ?)",
              account.login,
              account.name,
              account.passwordHash);
          return find(account.login);
        });
  }

  public Instructor addFromPlatform(String name) {
    String login = Instructor.PLATFORM_LOGIN + Secrets.token();
    return new Instructor(
        database.insert(
            "INSERT INTO instructor (login, name, password_hash) VALUES (?, ?, '')", login, name),
        login,
        name);
  }

  /** Such an account goes with its course, unless a log still names it. */
  public void forgetUnusedFromPlatforms() {
    database.update(
        "DELETE FROM instructor WHERE password_hash = ''"
            + database.tablesWith("instructor_id").stream()
                .filter(table -> !table.equals("session"))
                .map(table -> " AND id NOT IN (SELECT instructor_id FROM " + table + ")")
                .collect(Collectors.joining()));
  }

  public Optional<Instructor> authenticate(String login, String password) {
    Optional<String> hash = passwordHash(login);
    if (hash.isEmpty()) {
      // As slow as a wrong password, so that the time does not tell which logins exist.
      PasswordHashes.hash(password);
      return Optional.empty();
    }
    return PasswordHashes.matches(password, hash.get()) ? find(login) : Optional.empty();
  }

  /** Names the login with its present password, so that a count of failures ends with a reset. */
  public String credentialKey(String login) {
    return Secrets.hash(loginOf(login) + " " + passwordHash(login).orElse(""));
  }

  /** Also signs the instructor out everywhere. */
  public void setPassword(Instructor instructor, String password) {
    String hash = PasswordHashes.hash(password);
    database.change(
        () -> {
          database.update(
              "UPDATE instructor SET password_hash = ? WHERE id = ?", hash, instructor.id());
          database.update("DELETE FROM session WHERE instructor_id = ?", instructor.id());
          database.update("DELETE FROM known_browser WHERE instructor_id = ?", instructor.id());
        });
  }

  /** Sets a random password, and returns it. */
  public String resetPassword(Instructor instructor) {
    String password = AccessCode.derivedFrom(Secrets.token()).printed();
    setPassword(instructor, password);
    return password;
  }

  /** Returns a token by which the browser can show that this instructor has signed in on it. */
  public String rememberBrowser(Instructor instructor) {
    String token = Secrets.token();
    database.update(
        "INSERT INTO known_browser VALUES (?, ?)", Secrets.hash(token), instructor.id());
    return token;
  }

  public boolean knowsBrowser(String login, String token) {
    return database.count(
            "SELECT count(*) FROM known_browser JOIN instructor ON id = instructor_id WHERE token_hash = ? AND login = ?",
            Secrets.hash(token),
            loginOf(login))
        > 0;
  }

  private Optional<String> passwordHash(String login) {
    return database.find(
        "SELECT password_hash FROM instructor WHERE login = ?",
        row -> row.getString(1),
        loginOf(login));
  }
}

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

/** Stores instructors' accounts, and checks their passwords. */
public record Instructors(Database database) {
  static final int MIN_PASSWORD = 10;
  static final int MAX_PASSWORD = 200;

  /**
   * An account that is yet to be stored. Hashing its password is slow, so make it outside a
   * transaction.
   */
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

  public static Instructor read(ResultSet row) throws SQLException {
    return new Instructor(row.getInt("id"), row.getString("login"), row.getString("name"));
  }

  private static String loginOf(String typed) {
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

  /** Makes an account without a password, for a teacher who has come from a platform. */
  public Instructor addFromPlatform(String name) {
    String login = Instructor.PLATFORM_LOGIN + Secrets.token();
    return new Instructor(
        database.insert(
            "INSERT INTO instructor (login, name, password_hash) VALUES (?, ?, '')", login, name),
        login,
        name);
  }

  public Instructor rename(Instructor account, String name) {
    database.update("UPDATE instructor SET name = ? WHERE id = ?", name, account.id());
    return new Instructor(account.id(), account.login(), name);
  }

  /** Deletes the accounts of platforms' teachers that no course and no log refers to any more. */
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

  /**
   * The key under which failed sign-ins are counted. It changes with the password, so a reset also
   * ends a lock-out.
   */
  String credentialKey(String login) {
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
  String rememberBrowser(Instructor instructor) {
    String token = Secrets.token();
    database.update(
        "INSERT INTO known_browser (token_hash, instructor_id) VALUES (?, ?)",
        Secrets.hash(token),
        instructor.id());
    return token;
  }

  boolean knowsBrowser(String login, String token) {
    return database.count(
            "SELECT count(*) FROM known_browser JOIN instructor ON id = instructor_id WHERE token_hash = ? AND login = ?",
            Secrets.hash(token),
            loginOf(login))
        > 0;
  }

  private Optional<String> passwordHash(String login) {
    return database.find(
        "SELECT password_hash FROM instructor WHERE login = ?",
        row -> row.getString("password_hash"),
        loginOf(login));
  }
}

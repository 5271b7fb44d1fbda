package shiftlab.moodle;

import com.fasterxml.jackson.core.type.TypeReference;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;
import shiftlab.app.Lab;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.moodle.lti.Platform;
import shiftlab.moodle.lti.ToolKey;
import shiftlab.security.Secrets;

/** The registered platforms, the links that register one, and the site's key. */
public final class Platforms {
  private static final TypeReference<List<String>> TEXTS = new TypeReference<>() {};
  private static final String ALL =
      "SELECT lti_platform.*, login, name FROM lti_platform JOIN instructor ON instructor.id = instructor_id";

  private final Lab lab;
  private final Database database;

  /** Where a registration link stands. */
  public enum Invitation {
    GOOD,
    SPENT,
    UNKNOWN
  }

  public Platforms(Lab lab) {
    this.lab = lab;
    database = lab.database();
  }

  private static Registration read(ResultSet row) throws SQLException {
    return new Registration(
        row.getInt("id"),
        new Instructor(row.getInt("instructor_id"), row.getString("login"), row.getString("name")),
        new Platform(
            URI.create(row.getString("site")),
            row.getString("issuer"),
            row.getString("client_id"),
            Stored.parse(row.getString("deployments"), TEXTS),
            URI.create(row.getString("auth_url")),
            URI.create(row.getString("token_url")),
            URI.create(row.getString("keys_url"))),
        row.getString("refused_deployment"));
  }

  /** It is made when it is first needed. */
  public ToolKey key() {
    return KeyFile.readOrMake(lab.folder());
  }

  public List<Registration> all() {
    return database.list(ALL + " ORDER BY lti_platform.id", Platforms::read);
  }

  /** Those that have a course here. */
  public List<Registration> inUse() {
    return database.list(
        ALL + " WHERE lti_platform.id IN (SELECT platform_id FROM lti_course)", Platforms::read);
  }

  public Optional<Registration> find(int id) {
    return database.find(ALL + " WHERE lti_platform.id = ?", Platforms::read, id);
  }

  public Optional<Registration> withClientId(String clientId) {
    return database.find(ALL + " WHERE client_id = ?", Platforms::read, clientId);
  }

  /** The one that a login names. A platform need send no more than its issuer. */
  public Optional<Registration> named(String issuer, String clientId, String deployment) {
    List<Registration> fitting =
        database.list(ALL + " WHERE issuer = ?", Platforms::read, issuer).stream()
            .filter(
                one ->
                    clientId.isEmpty()
                        ? deployment.isEmpty() || one.platform().deployments().contains(deployment)
                        : one.platform().clientId().equals(clientId))
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /**
   * Adds the platform, or replaces the instructor's own with that client id and site, as when it is
   * registered again. Returns false if the client id is another's.
   */
  public boolean add(Instructor registrar, Platform platform) {
    return database.write(
        () -> {
          database.update(
              "INSERT INTO lti_platform (instructor_id, issuer, client_id, site, deployments, auth_url, token_url, keys_url) VALUES (?, ?, ?, ?, '[]', '', '', '') ON CONFLICT DO NOTHING",
              registrar.id(),
              platform.issuer(),
              platform.clientId(),
              platform.site().toString());
          return withClientId(platform.clientId())
              .filter(known -> known.registrar().id() == registrar.id())
              .filter(known -> known.platform().site().equals(platform.site()))
              .map(known -> update(known, platform))
              .orElse(false);
        });
  }

  /** Returns false if the client id is another platform's. */
  public boolean update(Registration known, Platform platform) {
    return database.update(
            "UPDATE lti_platform SET site = ?1, issuer = ?2, client_id = ?3, deployments = ?4, auth_url = ?5, token_url = ?6, keys_url = ?7, refused_deployment = '' WHERE id = ?8 AND NOT EXISTS (SELECT 1 FROM lti_platform WHERE client_id = ?3 AND id <> ?8)",
            platform.site().toString(),
            platform.issuer(),
            platform.clientId(),
            Stored.json(platform.deployments()),
            platform.authUrl().toString(),
            platform.tokenUrl().toString(),
            platform.keysUrl().toString(),
            known.id())
        > 0;
  }

  public void noteRefused(Registration registration, String deployment) {
    database.update(
        "UPDATE lti_platform SET refused_deployment = ? WHERE id = ?",
        deployment,
        registration.id());
  }

  /** Its courses are disconnected, and keep their students and work. */
  public void remove(Registration registration) {
    LinkedCourses links = new LinkedCourses(lab);
    database.change(
        () -> {
          links.on(registration).forEach(links::disconnect);
          database.update("DELETE FROM lti_platform WHERE id = ?", registration.id());
        });
  }

  /** Returns a token that lets one platform register. */
  public String invite(Instructor registrar) {
    String token = Secrets.token();
    database.update(
        "INSERT INTO lti_invitation VALUES (?, ?, ?)",
        Secrets.hash(token),
        registrar.id(),
        lab.now().plus(Courses.INVITATION_KEPT).toEpochMilli());
    return token;
  }

  public Invitation invitation(String token) {
    return database
        .find(
            "SELECT expires_at > ? FROM lti_invitation WHERE token_hash = ?",
            row -> row.getBoolean(1) ? Invitation.GOOD : Invitation.SPENT,
            lab.clock().millis(),
            Secrets.hash(token))
        .orElse(Invitation.UNKNOWN);
  }

  /** Uses the link up. Returns false, and leaves the link, if it or the client id is taken. */
  public boolean admit(String token, Platform platform) {
    return database.write(
        () ->
            database
                    .find(
                        "SELECT id, login, name FROM instructor JOIN lti_invitation ON id = instructor_id WHERE token_hash = ? AND expires_at > ?",
                        Instructors::read,
                        Secrets.hash(token),
                        lab.clock().millis())
                    .map(registrar -> add(registrar, platform))
                    .orElse(false)
                && database.update(
                        "UPDATE lti_invitation SET expires_at = 0 WHERE token_hash = ?",
                        Secrets.hash(token))
                    > 0);
  }
}

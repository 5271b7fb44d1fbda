package shiftlab.moodle;

import com.fasterxml.jackson.core.type.TypeReference;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.moodle.lti.Platform;
import shiftlab.security.Secrets;

/** Stores the registered platforms, and the one-time links that register one. */
record Platforms(Database database, Clock clock) {
  private static final TypeReference<List<String>> TEXTS = new TypeReference<>() {};
  private static final String ALL =
      "SELECT lti_platform.*, login, name FROM lti_platform JOIN instructor ON instructor.id = instructor_id";

  /** Where a registration link stands. */
  enum Invitation {
    GOOD,
    SPENT,
    UNKNOWN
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

  List<Registration> all() {
    return database.list(ALL + " ORDER BY lti_platform.id", Platforms::read);
  }

  /** Those that have a course here. */
  List<Registration> inUse() {
    return database.list(
        ALL + " WHERE lti_platform.id IN (SELECT platform_id FROM lti_course)", Platforms::read);
  }

  Optional<Registration> find(int id) {
    return database.find(ALL + " WHERE lti_platform.id = ?", Platforms::read, id);
  }

  Optional<Registration> withClientId(String clientId) {
    return database.find(ALL + " WHERE client_id = ?", Platforms::read, clientId);
  }

  /** The one that a login names. A platform need send no more than its issuer. */
  Optional<Registration> named(String issuer, String clientId, String deployment) {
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
  boolean add(Instructor registrar, Platform platform) {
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
  boolean update(Registration known, Platform platform) {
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

  void noteRefused(Registration registration, String deployment) {
    database.update(
        "UPDATE lti_platform SET refused_deployment = ? WHERE id = ?",
        deployment,
        registration.id());
  }

  /** Go through {@link LinkedCourses#removePlatform}, which looks after its courses first. */
  void delete(Registration registration) {
    database.update("DELETE FROM lti_platform WHERE id = ?", registration.id());
  }

  /** Returns a token that lets one platform register. */
  String invite(Instructor registrar) {
    String token = Secrets.token();
    database.update(
        "INSERT INTO lti_invitation (token_hash, instructor_id, expires_at) VALUES (?, ?, ?)",
        Secrets.hash(token),
        registrar.id(),
        clock.instant().plus(Courses.INVITATION_KEPT).toEpochMilli());
    return token;
  }

  Invitation invitation(String token) {
    return database
        .find(
            "SELECT expires_at > ? AS good FROM lti_invitation WHERE token_hash = ?",
            row -> row.getBoolean("good") ? Invitation.GOOD : Invitation.SPENT,
            clock.millis(),
            Secrets.hash(token))
        .orElse(Invitation.UNKNOWN);
  }

  /**
   * Adds the platform that a registration link brings, and uses the link up. Returns false, and
   * leaves the link as it is, if the link is spent or the client id is another's.
   */
  boolean admit(String token, Platform platform) {
    String hash = Secrets.hash(token);
    return database.write(
        () -> {
          Optional<Instructor> registrar =
              database.find(
                  "SELECT id, login, name FROM instructor JOIN lti_invitation ON id = instructor_id WHERE token_hash = ? AND expires_at > ?",
                  Instructors::read,
                  hash,
                  clock.millis());
          if (registrar.isEmpty() || !add(registrar.get(), platform)) {
            return false;
          }
          database.update("UPDATE lti_invitation SET expires_at = 0 WHERE token_hash = ?", hash);
          return true;
        });
  }
}

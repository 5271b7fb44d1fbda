package shiftlab.testing.platform;

import static shiftlab.testing.platform.StandInRefusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;

/** The score service, and what each gradebook makes of a score. */
final class Scores {
  private static final String EXTENSION = "https://canvas.instructure.com/lti/submission";

  private final StandInSite site;

  Scores(StandInSite site) {
    this.site = site;
  }

  StandInAnswer receive(Request request) {
    require(request.uri().getPath().endsWith("/scores"), "/scores does not end the path");
    if (site.moodle) {
      StandInJson.expect(request.query(), "type_id", "1");
    }
    JsonNode score = StandInJson.parse(request.posted("application/vnd.ims.lis.v1.score+json"));
    check(score);
    Instant stamp = instant(score, "timestamp");
    String userId = StandInJson.text(score, "userId");
    StandInActivity activity = site.activities.get(request.id());
    if (activity == null || activity.deleted || activity.maximum() == null) {
      return StandInAnswer.error(404, "No such line item");
    }
    // No violation: a role can change without the tool's knowing.
    if (!activity.course.grades(userId)) {
      return StandInAnswer.error(
          site.moodle ? 400 : 422, "The user is not a student of this course");
    }
    synchronized (activity) {
      StandInActivity.Cell cell = activity.cell(userId);
      return site.moodle
          ? moodle(activity, cell, score, stamp)
          : canvas(activity, cell, score, stamp, request.arrived());
    }
  }

  private static void check(JsonNode score) {
    require(
        StandInJson.text(score, "activityProgress")
            .matches("Initialized|Started|InProgress|Submitted|Completed"),
        "activityProgress is unknown");
    require(
        StandInJson.text(score, "gradingProgress")
            .matches("FullyGraded|Pending|PendingManual|Failed|NotReady"),
        "gradingProgress is unknown");
    if (score.hasNonNull("scoreGiven")) {
      JsonNode given = score.get("scoreGiven");
      require(given.isNumber() && given.doubleValue() >= 0, "scoreGiven is negative or no number");
      require(
          score.path("scoreMaximum").doubleValue() > 0, "scoreMaximum is not a positive number");
    }
  }

  private StandInAnswer moodle(
      StandInActivity activity, StandInActivity.Cell cell, JsonNode score, Instant stamp) {
    if (stamp.getEpochSecond() <= cell.modified.getEpochSecond()) {
      return StandInAnswer.error(409, "The grade was stored no earlier than this timestamp");
    }
    // The time of receipt is kept, not the score's own.
    cell.modified = site.clock.instant();
    cell.grade = rescaled(activity, score, "FullyGraded").map(activity.maximum()::min).orElse(null);
    return accept(cell, score);
  }

  private static StandInAnswer canvas(
      StandInActivity activity,
      StandInActivity.Cell cell,
      JsonNode score,
      Instant stamp,
      Instant arrived) {
    boolean attempt = score.path(EXTENSION).path("new_submission").asBoolean(true);
    if (!activity.published) {
      return StandInAnswer.error(422, "The assignment is not published");
    }
    if (stamp.isBefore(cell.modified)) {
      // A request that was held while a later score overtook it is not the tool's fault.
      require(arrived.isBefore(cell.modified), "timestamp is older than the last score's");
      return StandInAnswer.error(400, "A later score was stored meanwhile");
    }
    if (attempt && cell.attempts >= activity.allowedAttempts) {
      return StandInAnswer.error(422, "No attempt is left");
    }
    if (attempt && score.get("activityProgress").asText().matches("Submitted|Completed")) {
      cell.submittedAt = submittedAt(score, stamp);
      cell.attempts++;
    }
    cell.modified = stamp;
    cell.grade = rescaled(activity, score, "FullyGraded", "PendingManual").orElse(null);
    return accept(cell, score);
  }

  private static Instant submittedAt(JsonNode score, Instant stamp) {
    if (score.path("submission").has("submittedAt")) {
      return instant(score.get("submission"), "submittedAt");
    }
    return score.path(EXTENSION).has("submitted_at")
        ? instant(score.get(EXTENSION), "submitted_at")
        : stamp;
  }

  private static StandInAnswer accept(StandInActivity.Cell cell, JsonNode score) {
    cell.received.add(score);
    return StandInAnswer.json(200, StandInJson.object());
  }

  /** Nothing, which erases the grade, without a score or at any other progress than these. */
  private static Optional<BigDecimal> rescaled(
      StandInActivity activity, JsonNode score, String... kept) {
    if (!score.hasNonNull("scoreGiven")
        || !List.of(kept).contains(score.get("gradingProgress").asText())) {
      return Optional.empty();
    }
    BigDecimal product = score.get("scoreGiven").decimalValue().multiply(activity.maximum());
    return Optional.of(
        product.divide(score.get("scoreMaximum").decimalValue(), 5, RoundingMode.HALF_UP));
  }

  private static Instant instant(JsonNode object, String name) {
    try {
      return OffsetDateTime.parse(StandInJson.text(object, name)).toInstant();
    } catch (DateTimeParseException e) {
      throw new StandInRefusal(400, name + " is not an ISO 8601 time with an offset");
    }
  }
}

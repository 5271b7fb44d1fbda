package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes grades into a platform's columns. */
public final class ScoreService {
  static final String SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";

  private static final String CANVAS = "https://canvas.instructure.com/lti/submission";
  private static final int UNPROCESSABLE = 422;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx").withZone(ZoneOffset.UTC);

  private final AccessTokens tokens;
  private final Clock clock;

  /** A complete grade. */
  public record Score(
      String userId, BigDecimal points, BigDecimal most, @Nullable Instant handedIn) {}

  public ScoreService(Supplier<ToolKey> key, Clock clock) {
    tokens = new AccessTokens(SCOPE, key, clock);
    this.clock = clock;
  }

  /**
   * Sends a grade. Canvas records the time of handing in only for a new submission, and counts each
   * as an attempt. So a regrade should not be sent as one, and if Canvas refuses a new submission,
   * the grade is sent again without it.
   */
  public void send(Platform platform, String lineItem, Score score, boolean newSubmission) {
    ObjectNode body =
        message(score.userId(), "Completed", "FullyGraded")
            .put("scoreGiven", score.points())
            .put("scoreMaximum", score.most());
    ObjectNode canvas = body.putObject(CANVAS).put("new_submission", newSubmission);
    if (score.handedIn() != null) {
      body.putObject("submission").put("submittedAt", TIME.format(score.handedIn()));
      canvas.put("submitted_at", TIME.format(score.handedIn()));
    }
    PlatformClient.Answer answer = post(platform, lineItem, body);
    if (newSubmission && answer.status() == UNPROCESSABLE) {
      send(platform, lineItem, score, false);
    } else {
      answer.requireSuccess();
    }
  }

  /** A message without a score empties the user's cell. */
  public void clear(Platform platform, String lineItem, String userId) {
    ObjectNode body = message(userId, "Initialized", "NotReady");
    body.putObject(CANVAS).put("new_submission", false);
    post(platform, lineItem, body).requireSuccess();
  }

  private ObjectNode message(String userId, String activityProgress, String gradingProgress) {
    return PlatformJson.MAPPER
        .createObjectNode()
        .put("userId", userId)
        .put("activityProgress", activityProgress)
        .put("gradingProgress", gradingProgress)
        // Moodle compares it with the time at which it received the last score.
        .put("timestamp", TIME.format(clock.instant()));
  }

  private PlatformClient.Answer post(Platform platform, String lineItem, ObjectNode body) {
    URI address = Addresses.below(platform.requireOwn(lineItem), "scores");
    return tokens.send(
        platform,
        PlatformClient.post(address, "application/vnd.ims.lis.v1.score+json", body.toString()));
  }
}

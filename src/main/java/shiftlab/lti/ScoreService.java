package shiftlab.lti;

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

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx").withZone(ZoneOffset.UTC);

  private final AccessTokens tokens;
  private final Clock clock;

  /** A complete grade, since any other message would erase the platform's. */
  public record Score(
      String userId, BigDecimal points, BigDecimal most, @Nullable Instant handedIn) {}

  public ScoreService(Supplier<ToolKey> key, Clock clock) {
    tokens = new AccessTokens(SCOPE, key, clock);
    this.clock = clock;
  }

  public void send(Platform platform, String lineItem, Score score) {
    URI address = Addresses.below(platform.requireOwn(lineItem), "scores");
    ObjectNode body =
        Json.MAPPER
            .createObjectNode()
            .put("userId", score.userId())
            .put("scoreGiven", score.points())
            .put("scoreMaximum", score.most())
            .put("activityProgress", "Completed")
            .put("gradingProgress", "FullyGraded")
            // Moodle compares it with the time at which it received the last score.
            .put("timestamp", TIME.format(clock.instant()));
    // Canvas would count each regrade as a new attempt, and a late one.
    ObjectNode canvas =
        body.putObject("https://canvas.instructure.com/lti/submission")
            .put("new_submission", false);
    if (score.handedIn() != null) {
      body.putObject("submission").put("submittedAt", TIME.format(score.handedIn()));
      canvas.put("submitted_at", TIME.format(score.handedIn()));
    }
    tokens
        .send(
            platform, Calls.post(address, "application/vnd.ims.lis.v1.score+json", body.toString()))
        .requireSuccess();
  }
}

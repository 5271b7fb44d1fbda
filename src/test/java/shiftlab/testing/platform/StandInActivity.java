package shiftlab.testing.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A link to the tool in a course, with its grade column if it has one. */
public final class StandInActivity {
  /** One student's place in the column, guarded by the activity's lock. */
  static final class Cell {
    final List<JsonNode> received = new ArrayList<>();
    BigDecimal grade;
    BigDecimal override;
    Instant modified = Instant.MIN;
    Instant submittedAt;
    int attempts;
  }

  final String id;
  final StandInCourse course;

  /** Null for the tool's own URL. */
  final String url;

  volatile String lineItemUrl;
  volatile boolean published = true;
  volatile boolean deleted;
  volatile int allowedAttempts = Integer.MAX_VALUE;
  private final String title;
  private volatile Map<String, String> custom;
  private final BigDecimal maximum;
  private final Map<String, Cell> cells = new HashMap<>();

  StandInActivity(
      StandInSite site,
      StandInCourse course,
      String title,
      String url,
      Map<String, String> custom,
      BigDecimal maximum) {
    this.course = course;
    this.title = title;
    this.url = url;
    this.custom = Map.copyOf(custom);
    this.maximum = plain(maximum);
    id = site.newId();
    if (maximum != null) {
      lineItemUrl = site.root + "/items/" + id + "/lineitem" + (site.moodle ? "?type_id=1" : "");
    }
  }

  public String title() {
    return title;
  }

  /** As stored, with variables unexpanded. */
  public Map<String, String> custom() {
    return custom;
  }

  /** Null without a column. */
  public BigDecimal maximum() {
    return maximum;
  }

  /** To five decimals, without trailing zeros. */
  public synchronized Optional<BigDecimal> grade(User user) {
    Cell cell = cell(user.id());
    return Optional.ofNullable(plain(cell.override == null ? cell.grade : cell.override));
  }

  /** A teacher's own grade, which hides whatever the tool sends. Null lifts it. */
  public synchronized void override(User user, BigDecimal grade) {
    cell(user.id()).override = grade;
  }

  /** The accepted scores, oldest first. */
  public synchronized List<JsonNode> received(User user) {
    return List.copyOf(cell(user.id()).received);
  }

  public synchronized int attempts(User user) {
    return cell(user.id()).attempts;
  }

  /** The moment by which Canvas would judge lateness. */
  public synchronized Optional<Instant> submittedAt(User user) {
    return Optional.ofNullable(cell(user.id()).submittedAt);
  }

  /** Canvas answers 422 to a new submission beyond these. */
  public void limitAttempts(int allowed) {
    allowedAttempts = allowed;
  }

  public void unpublish() {
    published = false;
  }

  public void publish() {
    published = true;
  }

  public void delete() {
    deleted = true;
  }

  /** As when a teacher selects other content for it. */
  public void setCustom(Map<String, String> other) {
    custom = Map.copyOf(other);
  }

  /** Changes only what launches claim. */
  public void setLineItemUrl(String address) {
    lineItemUrl = address;
  }

  Cell cell(String userId) {
    return cells.computeIfAbsent(userId, unused -> new Cell());
  }

  private static BigDecimal plain(BigDecimal number) {
    return number == null ? null : new BigDecimal(number.stripTrailingZeros().toPlainString());
  }
}

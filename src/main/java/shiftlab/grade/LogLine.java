package shiftlab.grade;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Teaching;
import shiftlab.http.Messages;
import shiftlab.marking.Score;
import shiftlab.marking.Worth;

/**
 * An entry of the log, worded for a reader of the staff. It says whose entry it is if {@code
 * named}, which a page about one student has no need of.
 */
public record LogLine(ChangeLog.Entry entry, Teaching at, Messages messages, boolean named) {
  private static final String WEIGHT = "weight-";
  private static final String POINTS = "points-";
  private static final Set<String> TIMES = Set.of("opens", "due", "closes");
  private static final Pattern QUESTION = Pattern.compile("(question|model)-(\\d{1,2})");
  private static final Pattern TEXTS =
      Pattern.compile("title|instructions|groups|question-.*|model-.*");

  Change change() {
    return entry.change();
  }

  ZonedDateTime when() {
    return at.assignment().local(entry.at());
  }

  String what() {
    if (change().isWithdrawal()) {
      return messages.get("gradebook.log.withdrawn");
    }
    String kind = messages.about("gradebook.change", change().kind());
    String what = change().subject().isEmpty() ? kind : kind + " — " + subject(change().subject());
    // An entry of an early version cannot be turned into points, so it says what its units are.
    boolean inWeight =
        overridesLine()
            && entry.ofWeight() == null
            && !at.assignment().grading().worth(1).exact().equals(BigFraction.ONE);
    return inWeight ? messages.get("gradebook.log.by-weight", what) : what;
  }

  String before() {
    return value(change().before());
  }

  String after() {
    boolean takenBack = change().kind() == Change.Kind.OVERRIDE && change().after().isEmpty();
    return takenBack ? messages.get("gradebook.log.computed") : value(change().after());
  }

  private boolean overridesLine() {
    return change().kind() == Change.Kind.OVERRIDE && !change().subject().equals(Overrides.TOTAL);
  }

  private String subject(String subject) {
    return switch (change().kind()) {
      case OVERRIDE -> lineName(subject);
      case SETTING -> settingName(subject);
      case MARK -> markName(subject);
      case SOURCE -> {
        String[] pieces = subject.split("\\.", 2);
        yield messages.get("parts.attempt", lineName(pieces[0]), pieces[1]);
      }
      case DEFENCE -> messages.get("defence.log." + subject);
      case MERGE -> messages.get("gradebook.log.gave-way." + subject);
      case COMMENT,
          EXTRA_DAYS,
          EXTRA_ATTEMPTS,
          VARIANT,
          PAPER,
          RELEASE,
          DATES,
          LATE_UNTIL,
          GROUP,
          GRADE,
          REGRADE,
          DEFENCE_TIME,
          DEFENCE_AGAIN,
          EXCUSED ->
          subject;
    };
  }

  private String lineName(String id) {
    return id.equals(Overrides.TOTAL)
        ? messages.get("gradebook.total")
        : messages.plain("sheet.part." + id).orElse(id);
  }

  private String settingName(String field) {
    Matcher question = QUESTION.matcher(field);
    if (question.matches()) {
      String name =
          question.group(2).equals("0")
              ? lineName("conclusion")
              : messages.get("parts.question", question.group(2));
      return question.group(1).equals("model") ? messages.get("parts.model-of", name) : name;
    }
    if (field.startsWith(POINTS)) {
      String id = field.substring(POINTS.length());
      return messages.get(
          "gradebook.log.points", messages.plain("sheet.task." + id).orElseGet(() -> lineName(id)));
    }
    return field.startsWith(WEIGHT)
        ? messages.get("gradebook.log.weight", lineName(field.substring(WEIGHT.length())))
        : messages.plain("assignment.field." + field).orElse(field);
  }

  /**
   * The subject is a part's id, which a question's number or {@code oral} may follow after a dot.
   */
  private String markName(String subject) {
    String[] pieces = subject.split("\\.", 2);
    String part = lineName(pieces[0]);
    if (pieces.length == 1) {
      return part;
    }
    return pieces[1].equals("oral")
        ? messages.get("gradebook.log.oral", part)
        : messages.get("gradebook.log.question", part, pieces[1]);
  }

  private String value(String value) {
    if (value.isEmpty()) {
      return messages.format(null);
    }
    return switch (change().kind()) {
      case COMMENT, GROUP, MERGE -> value;
      case DATES, LATE_UNTIL, DEFENCE_TIME, DEFENCE_AGAIN ->
          Stream.of(value.split(" ", -1)).map(this::time).collect(Collectors.joining("; "));
      case SETTING -> setting(change().subject(), value);
      case PAPER -> messages.get("my.attempt", value);
      case OVERRIDE -> inPoints(value);
      case EXTRA_DAYS,
          EXTRA_ATTEMPTS,
          VARIANT,
          MARK,
          SOURCE,
          RELEASE,
          GRADE,
          REGRADE,
          DEFENCE,
          EXCUSED ->
          plain(value);
    };
  }

  /** The log holds the override of a line in units of weight. */
  private String inPoints(String value) {
    Worth unit = entry.ofWeight();
    return unit != null && overridesLine()
        ? messages.format(unit.of(Score.exact(new BigDecimal(value))))
        : plain(value);
  }

  private String setting(String field, String value) {
    if (TIMES.contains(field)) {
      return time(value);
    }
    return TEXTS.matcher(field).matches()
        ? value
        : messages.plain("assignment.field." + field + "." + value).orElseGet(() -> plain(value));
  }

  private String time(String value) {
    return messages.format(at.assignment().local(Instant.parse(value)));
  }

  private String plain(String value) {
    return switch (value) {
      case "true" -> messages.get("export.yes");
      case "false" -> messages.get("export.no");
      default -> value.matches("\\d+\\.\\d+") ? messages.format(new BigDecimal(value)) : value;
    };
  }
}

package shiftlab.grade;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Teaching;
import shiftlab.http.Messages;
import shiftlab.marking.Score;
import shiftlab.marking.Worth;

/** An entry of the log in the reader's language. */
public record LogLine(
    String kind,
    ZonedDateTime when,
    String author,
    @Nullable String student,
    @Nullable String studentPath,
    String what,
    String before,
    String after,
    String reason) {
  private static final String WEIGHT = "weight-";
  private static final Set<String> TIMES = Set.of("opens", "due", "closes");
  private static final Pattern QUESTION = Pattern.compile("(question|model)-(\\d{1,2})");
  private static final Pattern TEXTS = Pattern.compile("title|groups|question-.*|model-.*");

  public static LogLine of(ChangeLog.Entry entry, Teaching at, Messages messages) {
    Change change = inPoints(entry);
    boolean takenBack = change.kind() == Change.Kind.OVERRIDE && change.after().isEmpty();
    return new LogLine(
        Messages.idOf(change.kind()),
        at.assignment().local(entry.at()),
        entry.author(),
        entry.student(),
        entry.studentId() == null ? null : at.path() + "/students/" + entry.studentId(),
        isByWeight(entry, at)
            ? messages.get("gradebook.log.by-weight", what(change, messages))
            : what(change, messages),
        value(change, change.before(), at, messages),
        takenBack
            ? messages.get("gradebook.log.computed")
            : value(change, change.after(), at, messages),
        change.reason());
  }

  /** For the student's own page, where their name would be on every line. */
  public LogLine unnamed() {
    return new LogLine(kind, when, author, null, null, what, before, after, reason);
  }

  private static boolean overridesPart(Change change) {
    return change.kind() == Change.Kind.OVERRIDE && !change.subject().equals(Overrides.TOTAL);
  }

  /** The log holds a part's override in units of its weight. */
  private static Change inPoints(ChangeLog.Entry entry) {
    Change change = entry.change();
    Worth unit = entry.ofWeight();
    if (unit == null || !overridesPart(change)) {
      return change;
    }
    UnaryOperator<String> points =
        units -> units.isEmpty() ? "" : Change.plain(unit.of(Score.exact(new BigDecimal(units))));
    return new Change(
        change.kind(),
        change.subject(),
        points.apply(change.before()),
        points.apply(change.after()),
        change.reason());
  }

  private static boolean isByWeight(ChangeLog.Entry entry, Teaching at) {
    return entry.ofWeight() == null
        && overridesPart(entry.change())
        && !at.assignment().grading().worth(1).exact().equals(BigFraction.ONE);
  }

  private static String what(Change change, Messages messages) {
    String subject = change.subject();
    if (change.isWithdrawal()) {
      return messages.get("gradebook.log.withdrawn");
    }
    String kind = messages.about("gradebook.change", change.kind());
    if (subject.isEmpty()) {
      return kind;
    }
    String name =
        switch (change.kind()) {
          case OVERRIDE -> partName(subject, messages);
          case SETTING -> settingName(subject, messages);
          case MARK -> markName(subject, messages);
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
              DEFENCE_TIME,
              DEFENCE_AGAIN ->
              subject;
        };
    return kind + " — " + name;
  }

  private static String partName(String id, Messages messages) {
    return id.equals(Overrides.TOTAL)
        ? messages.get("gradebook.total")
        : messages.plain("sheet.part." + id).orElse(id);
  }

  private static String settingName(String field, Messages messages) {
    Matcher question = QUESTION.matcher(field);
    if (question.matches()) {
      String name =
          question.group(2).equals("0")
              ? partName("conclusion", messages)
              : messages.get("parts.question", question.group(2));
      return question.group(1).equals("model") ? messages.get("parts.model-of", name) : name;
    }
    return field.startsWith(WEIGHT)
        ? messages.get("gradebook.log.weight", partName(field.substring(WEIGHT.length()), messages))
        : messages.plain("assignment.field." + field).orElse(field);
  }

  /** A part's id, which a question's number or {@code oral} may follow after a dot. */
  private static String markName(String subject, Messages messages) {
    String[] pieces = subject.split("\\.", 2);
    String part = partName(pieces[0], messages);
    if (pieces.length == 1) {
      return part;
    }
    return pieces[1].equals("oral")
        ? messages.get("gradebook.log.oral", part)
        : messages.get("gradebook.log.question", part, pieces[1]);
  }

  private static String value(Change change, String value, Teaching at, Messages messages) {
    if (value.isEmpty()) {
      return messages.format(null);
    }
    return switch (change.kind()) {
      case COMMENT, GROUP, MERGE -> value;
      case DATES, LATE_UNTIL, DEFENCE_TIME, DEFENCE_AGAIN ->
          Stream.of(value.split(" ", -1))
              .map(time -> messages.time(Instant.parse(time), at.course().zone()))
              .collect(Collectors.joining("; "));
      case SETTING -> setting(change.subject(), value, at, messages);
      case PAPER -> messages.get("my.attempt", value);
      case OVERRIDE, EXTRA_DAYS, EXTRA_ATTEMPTS, VARIANT, MARK, RELEASE, GRADE, DEFENCE ->
          plain(value, messages);
    };
  }

  private static String setting(String field, String value, Teaching at, Messages messages) {
    if (TIMES.contains(field)) {
      return messages.time(Instant.parse(value), at.course().zone());
    }
    return TEXTS.matcher(field).matches()
        ? value
        : messages
            .plain("assignment.field." + field + "." + value)
            .orElseGet(() -> plain(value, messages));
  }

  private static String plain(String value, Messages messages) {
    return switch (value) {
      case "true" -> messages.get("export.yes");
      case "false" -> messages.get("export.no");
      default -> value.matches("\\d+\\.\\d+") ? messages.decimal(new BigDecimal(value)) : value;
    };
  }
}

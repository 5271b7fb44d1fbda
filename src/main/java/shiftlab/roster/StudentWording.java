package shiftlab.roster;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.http.Messages;

/** A student's line in one phrase, with all that tells it from a namesake's. */
public final class StudentWording {
  private StudentWording() {}

  public static String described(Identity line, Messages messages) {
    String place =
        line.number() == 0
            ? line.group()
            : messages.get("course.place", line.group(), line.number()).strip();
    String id = line.externalId().isEmpty() ? "" : "ID " + line.externalId();
    return Stream.of(line.name(), place, line.email(), id)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  public static String described(Student student, Messages messages) {
    return described(student.identity(), messages)
        + (student.removed() ? " (" + messages.get("course.student.removed") + ")" : "");
  }
}

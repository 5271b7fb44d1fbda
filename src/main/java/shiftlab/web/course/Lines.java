package shiftlab.web.course;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.course.people.Identity;
import shiftlab.course.people.Student;
import shiftlab.web.page.Messages;

/** A student's line in one phrase, with all that tells it from a namesake's. */
final class Lines {
  private Lines() {}

  static String described(Identity line, Messages messages) {
    String place =
        line.number() == 0
            ? line.group()
            : messages.get("course.place", line.group(), line.number()).strip();
    String id = line.externalId().isEmpty() ? "" : "ID " + line.externalId();
    return Stream.of(line.name(), place, line.email(), id)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  static String described(Student student, Messages messages) {
    return described(student.identity(), messages)
        + (student.removed() ? " (" + messages.get("course.student.removed") + ")" : "");
  }
}

package shiftlab.roster;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.http.Messages;

/** Describes a student in one phrase, with all that tells them from a namesake. */
public final class StudentWording {
  private StudentWording() {}

  public static String described(Identity identity, Messages messages) {
    String place =
        identity.number() == 0
            ? identity.group()
            : messages.get("course.place", identity.group(), identity.number()).strip();
    String id = identity.externalId().isEmpty() ? "" : "ID " + identity.externalId();
    return Stream.of(identity.name(), place, identity.email(), id)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  public static String described(Student student, Messages messages) {
    return described(student.identity(), messages)
        + (student.removed() ? " (" + messages.get("course.student.removed") + ")" : "");
  }
}

package shiftlab.web.export;

import java.time.Duration;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.course.grade.Overrides;
import shiftlab.course.people.Identity;
import shiftlab.course.people.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** Students whose names, IDs and grades are the ones that exports get wrong. */
final class AwkwardClass implements AutoCloseable {
  static final String CYRILLIC = "Ґалаґан Мар’яна";
  static final String QUOTED = "O\"Neil, Jane; \"JJ\"";
  static final String FORMULA = "=1+1";
  static final String COMMENT = "+ добре,\n\"так\"";

  final TestSite site = new TestSite();
  final Classroom room = new Classroom(site.lab());
  final Client staff = site.as(room.instructor());
  final Student cyrillic = add(CYRILLIC, "КН-21", 1, "Mariana.G@Example.edu", "00123");
  final Student quoted = add(QUOTED, "КН-21", 2, "jane@example.edu", "");
  final Student formula = add(FORMULA, "КН-22", 1, "", "@7");
  final Student idle = add("Idle Ivan", "КН-22", 2, "ivan@example.edu", "42");

  /** Out of 10: 7.5 in the second attempt, 7.6 for a late 9.5, a zero set by hand, and nothing. */
  AwkwardClass() {
    staff.submit(room.staffPath() + "/settings", Map.of("points", "10", "marking", "cells"));
    room.handIn(cyrillic, Map.of("h", "100"));
    Map<String, String> noTrace = room.right(cyrillic);
    noTrace.keySet().removeIf(field -> field.startsWith("trace."));
    room.handIn(cyrillic, noTrace);
    site.lab().overrides().setComment(room.assignment(), cyrillic, COMMENT);
    site.lab()
        .overrides()
        .set(room.assignment(), formula, Overrides.TOTAL, BigFraction.ZERO, "Copied");
    site.clock().advance(Duration.ofDays(16));
    room.handIn(quoted, room.withH(quoted, 100));
  }

  Student add(String name, String group, int number, String email, String id) {
    return site.lab()
        .students()
        .add(room.course().id(), new Identity(name, group, number, email, id));
  }

  Client.Answer download(String formatAndQuery) {
    return staff.get(room.staffPath() + "/export/" + formatAndQuery);
  }

  @Override
  public void close() {
    site.close();
  }
}

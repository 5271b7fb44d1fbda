package shiftlab.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.http.Messages;
import shiftlab.signal.Signal;
import shiftlab.signal.Signals;

/**
 * Signals as the JSON export has them. A classmate is identified by name, group and list number, as
 * students are elsewhere in the file.
 */
final class SignalsJson {
  private final Signals.Found signals;
  private final Map<Integer, Student> students;

  record Entry(
      String kind,
      @Nullable String part,
      @Nullable Integer question,
      @Nullable Integer attempt,
      int found,
      int outOf,
      List<Classmate> others,
      int otherCount) {}

  record Classmate(
      String name,
      String group,
      int number,
      @Nullable Integer attempt,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String part) {}

  SignalsJson(Signals.Found signals, List<Student> all) {
    this.signals = signals;
    students = all.stream().collect(Collectors.toMap(Student::id, student -> student));
  }

  List<Entry> of(Student student) {
    return signals.of(student).stream().map(this::entry).toList();
  }

  private Entry entry(Signal signal) {
    return new Entry(
        Messages.idOf(signal.kind()),
        signal.part(),
        signal.question(),
        attempt(signal.attempt()),
        signal.found(),
        signal.outOf(),
        signal.others().stream().map(this::classmate).toList(),
        signal.otherCount());
  }

  private Classmate classmate(Signal.Other other) {
    Student student = requireNonNull(students.get(other.studentId()));
    return new Classmate(
        student.name(), student.group(), student.number(), attempt(other.attempt()), other.part());
  }

  private static @Nullable Integer attempt(int number) {
    return number == 0 ? null : number;
  }
}

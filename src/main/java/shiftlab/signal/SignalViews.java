package shiftlab.signal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.StudentTasks;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.signal.SignalEvidence.Row;
import shiftlab.signal.SignalEvidence.Value;

/**
 * Puts a student's signals into words, and lays their work beside that of the closest classmate.
 * Work that was merged or erased since the signal was found gives no evidence.
 */
record SignalViews(
    Students students, StudentTasks tasks, SheetEvidence sheets, TextEvidence texts) {
  /** The signals are the student's own. */
  List<SignalView> of(Teaching at, Student student, List<Signal> signals, Messages messages) {
    Map<Object, List<Signal>> groups = new LinkedHashMap<>();
    for (Signal signal : signals) {
      Object key = signal.question() == null ? signal : Objects.requireNonNull(signal.part());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(signal);
    }
    return groups.values().stream().map(group -> view(at, student, group, messages)).toList();
  }

  private SignalView view(Teaching at, Student student, List<Signal> group, Messages messages) {
    Signal first = group.get(0);
    List<Student> classmates =
        group.stream()
            .flatMap(signal -> signal.others().stream())
            .map(Signal.Other::studentId)
            .distinct()
            .flatMap(id -> students.find(at.course().id(), id).stream())
            .toList();
    SignalEvidence evidence =
        switch (first.kind()) {
          case CLASSMATES_CODING, SAME_WRONG_VALUES ->
              closest(first, classmates)
                  .flatMap(
                      other -> sheets.ofCopying(at.assignment(), first, student, other, messages))
                  .orElse(SignalEvidence.NONE);
          case GUESSING -> sheets.ofGuessing(at.assignment(), student, messages);
          case SIMILAR_PROGRAM, SIMILAR_ANSWER ->
              SignalEvidence.texts(
                  group.stream()
                      .flatMap(
                          signal ->
                              closest(signal, classmates)
                                  .flatMap(
                                      other -> texts.of(at.assignment(), signal, student, other))
                                  .stream())
                      .toList());
          case NOT_ON_LIST -> listLines(at, student, classmates, messages);
        };
    int all = group.stream().mapToInt(Signal::otherCount).max().orElse(0);
    return new SignalView(
        first.kind(),
        sentence(group, messages),
        classmates.stream().map(other -> new Link(other.name(), at.path(other))).toList(),
        Math.max(0, all - classmates.size()),
        evidence);
  }

  private static Optional<Student> closest(Signal signal, List<Student> classmates) {
    return classmates.stream().filter(one -> one.id() == signal.closest().studentId()).findFirst();
  }

  private static String sentence(List<Signal> group, Messages messages) {
    Signal first = group.get(0);
    if (first.part() == null) {
      return messages.about(
          "signal.fact", first.kind(), first.found(), first.outOf(), first.attempt());
    }
    if (first.controlQuestion() == null) {
      String part = messages.get("sheet.part." + first.part());
      String fact =
          messages.about("signal.fact", first.kind(), part, first.attempt(), first.found());
      String other = first.closest().part();
      return other == null
          ? fact
          : fact
              + " "
              + messages.get("signal.fact.other-exercise", messages.get("sheet.part." + other));
    }
    return messages.get(
        "signal.fact.questions",
        group.stream()
            .map(one -> messages.get("signal.question", one.question(), one.found()))
            .collect(Collectors.joining(", ")));
  }

  /** A student who joined by link, above the lines of the list that may be theirs. */
  private SignalEvidence listLines(
      Teaching at, Student joined, List<Student> listed, Messages messages) {
    List<Row> rows = new ArrayList<>();
    for (Student one : Stream.concat(Stream.of(joined), listed.stream()).toList()) {
      String email = one.identity().email();
      rows.add(
          Row.of(
              one.id() == joined.id() ? messages.get("signal.joined", one.name()) : one.name(),
              List.of(
                  messages.get("course.place", one.group(), one.number()),
                  String.valueOf(tasks.taskOf(at.assignment(), one).variant()),
                  email.isEmpty() ? "—" : email),
              Value::plain));
    }
    String merge = at.staff().path() + "/students/" + joined.id() + "/merge?with=";
    return SignalEvidence.table(
        Stream.of(
                "gradebook.column.name",
                "gradebook.column.list",
                "gradebook.column.variant",
                "signal.email")
            .map(messages::get)
            .toList(),
        rows,
        listed.stream()
            .map(other -> new Link(messages.get("signal.merge", other.name()), merge + other.id()))
            .toList());
  }
}

package shiftlab.grade;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Names;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Grading;
import shiftlab.http.Form;
import shiftlab.http.Messages;

/**
 * Which grades the query asks for, and in what order. A student's page steps through the same list.
 */
public record GradeListing(StudentFilter filter, Shown shown, Order order, boolean reversed) {
  /** The students worth singling out. */
  public enum Shown {
    ALL,
    NO_GRADE,
    GRADED,
    LATE,
    OVERRIDDEN,
    INCOMPLETE,
    UNDEFENDED,
    NOT_PASSED,
    SIGNALS;

    public boolean appliesUnder(Grading grading, boolean hasDefence) {
      return switch (this) {
        case NOT_PASSED -> grading.scale().passMark() != null;
        case UNDEFENDED -> hasDefence;
        default -> true;
      };
    }

    boolean covers(Grade grade, Set<Integer> signalled) {
      return switch (this) {
        case ALL -> true;
        case NO_GRADE -> grade.share() == null && !grade.excused();
        case GRADED -> grade.share() != null;
        case LATE -> grade.late() && !grade.excused();
        case OVERRIDDEN -> grade.overridden() && !grade.excused();
        case INCOMPLETE -> grade.awaitsMark();
        case UNDEFENDED -> grade.defence() != null && grade.share() != null && !grade.hasDefended();
        case NOT_PASSED -> grade.hasFailed();
        case SIGNALS -> signalled.contains(grade.student().id());
      };
    }
  }

  /** Ties keep the order of the list, by group and number. */
  public enum Order {
    LIST,
    NAME,
    VARIANT,
    ATTEMPTS,
    POINTS
  }

  public static GradeListing of(Form query, List<String> groups) {
    String sort = query.text("sort");
    boolean reversed = sort.startsWith("-");
    return new GradeListing(
        StudentFilter.of(query, groups),
        Messages.constantOf(Shown.class, query.text("show")).orElse(Shown.ALL),
        Messages.constantOf(Order.class, sort.substring(reversed ? 1 : 0)).orElse(Order.LIST),
        reversed);
  }

  /** {@code signalled} holds the ids of the students who have signals. */
  public List<Grade> select(List<Grade> all, Set<Integer> signalled) {
    return sorted(all.stream().filter(test(signalled)).toList());
  }

  /**
   * With this student in their place, even if a change has just taken them out of the selection.
   */
  public List<Grade> selectWith(Student student, List<Grade> all, Set<Integer> signalled) {
    return sorted(
        all.stream()
            .filter(test(signalled).or(grade -> grade.student().id() == student.id()))
            .toList());
  }

  /** Without them the class list, filtered, is the whole answer. */
  public boolean needsGrades() {
    return shown != Shown.ALL || !sort().isEmpty();
  }

  /** The value of {@code sort}; empty for the order of the list. */
  String sort() {
    return order == Order.LIST && !reversed ? "" : (reversed ? "-" : "") + Messages.idOf(order);
  }

  /** Empty, or a query with its question mark. */
  public String query() {
    String show = shown == Shown.ALL ? "" : Messages.idOf(shown);
    return filter.query(List.of(Map.entry("show", show), Map.entry("sort", sort())));
  }

  /** What a click on a column's heading gives: a second click turns the order round. */
  public GradeListing by(Order clicked) {
    return new GradeListing(filter, shown, clicked, clicked == order && !reversed);
  }

  private Predicate<Grade> test(Set<Integer> signalled) {
    Predicate<Student> wanted = filter.test();
    return grade -> shown.covers(grade, signalled) && wanted.test(grade.student());
  }

  private List<Grade> sorted(List<Grade> grades) {
    return switch (order) {
      case LIST -> {
        List<Grade> listed = new ArrayList<>(grades);
        if (reversed) {
          Collections.reverse(listed);
        }
        yield listed;
      }
      case NAME -> sorted(grades, grade -> Names.sortKey(grade.student().name()));
      case VARIANT -> sorted(grades, Grade::variant);
      case ATTEMPTS -> sorted(grades, grade -> grade.listed().attempts().size());
      case POINTS -> this.<BigDecimal>sorted(grades, Grade::score);
    };
  }

  /** Each key is worked out once. Those without one come last either way. */
  private <K extends Comparable<K>> List<Grade> sorted(
      List<Grade> grades, Function<Grade, @Nullable K> keyOf) {
    IdentityHashMap<Grade, @Nullable K> keys = new IdentityHashMap<>();
    grades.forEach(grade -> keys.put(grade, keyOf.apply(grade)));
    Comparator<K> direction = reversed ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return grades.stream()
        .sorted(Comparator.comparing(keys::get, Comparator.nullsLast(direction)))
        .toList();
  }
}

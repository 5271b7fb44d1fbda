package shiftlab.moodle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shiftlab.account.Identity;
import shiftlab.account.Names;
import shiftlab.account.Origin;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.db.Database;
import shiftlab.moodle.lti.Member;
import shiftlab.roster.RosterChanges;
import shiftlab.roster.StoredWork;
import shiftlab.roster.matching.MatchHints;
import shiftlab.roster.matching.RosterPlan;
import shiftlab.roster.matching.RosterPlanner;

/**
 * Imports a platform's students into a course's list, in the order and the groups that an
 * instructor has given them.
 */
record PlatformRoster(
    Database database,
    Students students,
    StoredWork work,
    RosterChanges changes,
    LinkedCourses linkedCourses,
    LinkedStudents linkedStudents) {
  /** A user with their group. An empty group leaves a student in the one that they have. */
  record Entry(Member member, String group) {
    Identity identity() {
      return new Identity(member.label(), group, 0, member.email(), member.externalId());
    }
  }

  /**
   * The fetched users in the order in which they are first shown. Those who have a place in the
   * list keep it, and the rest follow the ungrouped by surname. Whoever has launched as a teacher
   * is left out, since Moodle lists a non-editing teacher as a student.
   */
  List<Entry> offered(LinkedCourse link, List<Member> fetched) {
    Set<String> teachers = linkedCourses.teacherIds(link);
    Map<String, Integer> linked = linkedStudents.byUser(link.id());
    Set<Integer> unplaced = students.from(link.id(), Origin.PLATFORM);
    Map<Integer, Member> members = new HashMap<>();
    List<Member> rest = new ArrayList<>();
    for (Member member : fetched) {
      Integer student = linked.get(member.userId());
      if (student != null) {
        members.put(student, member);
      } else if (!teachers.contains(member.userId())) {
        rest.add(member);
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (Student student : students.all(link.id())) {
      Member member = members.get(student.id());
      if (member != null && student.group().isEmpty() && unplaced.contains(student.id())) {
        rest.add(member);
      } else if (member != null) {
        entries.add(new Entry(member, student.group()));
      }
    }
    rest.sort(Comparator.comparing(one -> Names.sortKey(one.label())));
    rest.forEach(member -> entries.add(new Entry(member, "")));
    entries.sort(Comparator.comparing(entry -> !entry.group().isEmpty()));
    return entries;
  }

  /**
   * A user who is linked stays with their student, and no other user can get that one. Users can
   * edit what the platform says of them, so a student who has work is matched only if staff confirm
   * it.
   */
  RosterPlan plan(
      LinkedCourse link, List<Entry> entries, boolean renumber, RosterPlan.Answers answers) {
    Map<String, Integer> linked = linkedStudents.byUser(link.id());
    Map<Integer, Integer> settled = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      Integer student = linked.get(entries.get(i).member().userId());
      if (student != null) {
        settled.put(i, student);
      }
    }
    MatchHints hints =
        new MatchHints(
            settled,
            Set.copyOf(linked.values()),
            work.owners(link.id()),
            true,
            matched -> arranged(link, entries, renumber, matched));
    return RosterPlanner.plan(
        students.all(link.id()), entries.stream().map(Entry::identity).toList(), answers, hints);
  }

  /**
   * Numbers the rows within their groups, which are known only after matching. Students can edit
   * their name and ID on the platform, so those that staff gave stay.
   */
  private List<RosterPlan.Step> arranged(
      LinkedCourse link, List<Entry> entries, boolean renumber, List<RosterPlan.Step> matched) {
    Set<Integer> fromPlatform = students.fromPlatform(link.id());
    Map<String, Integer> counted = new HashMap<>();
    List<RosterPlan.Step> steps = new ArrayList<>();
    for (int i = 0; i < matched.size(); i++) {
      Identity row = matched.get(i).identity();
      Student known = matched.get(i).known();
      boolean nameless = entries.get(i).member().name().isEmpty();
      Identity named =
          known != null && (nameless || !fromPlatform.contains(known.id()))
              ? known.identity()
              : row;
      boolean counts = matched.get(i).effect() != RosterPlan.Effect.STAYS_REMOVED;
      int number = renumber && counts ? counted.merge(row.group(), 1, Integer::sum) : 0;
      String id = named.externalId().isEmpty() ? row.externalId() : named.externalId();
      steps.add(
          matched.get(i).with(new Identity(named.name(), row.group(), number, row.email(), id)));
    }
    return steps;
  }

  /**
   * Saves the plan and links each user. Returns false, with nothing changed, if the students would
   * be too many.
   */
  boolean save(Staff staff, List<Entry> entries, RosterPlan plan) {
    return database.write(
        () -> {
          Optional<List<Student>> saved = changes.enrol(staff, plan, Origin.ROSTER);
          for (int i = 0; saved.isPresent() && i < entries.size(); i++) {
            linkedStudents.link(entries.get(i).member(), saved.get().get(i));
          }
          return saved.isPresent();
        });
  }
}

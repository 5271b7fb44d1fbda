package shiftlab.moodle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import shiftlab.account.Identity;
import shiftlab.account.Names;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.moodle.lti.Member;
import shiftlab.roster.EmptyLines;
import shiftlab.roster.Foreknown;
import shiftlab.roster.PeopleChanges;
import shiftlab.roster.RosterPlan;

/** A platform's students as a list to import, in the order that an instructor has given them. */
public record PlatformRoster(Lab lab, LinkedCourse link, List<Entry> entries, boolean renumber) {
  /** An empty group leaves a student in the one that they have. */
  public record Entry(Member member, String group) {}

  /**
   * Who is worth offering: those with a place on the list in its order, and the rest by surname
   * after the ungrouped. Moodle lists a non-editing teacher as a student, so whoever has launched
   * as a teacher is left out. So is a removed student.
   */
  public static List<Entry> offered(Lab lab, LinkedCourse link, List<Member> fetched) {
    Set<String> teachers = new LinkedCourses(lab).teacherIds(link);
    Map<String, Integer> linked = linked(lab, link);
    Set<Integer> unplaced = lab.students().from(link.id(), Origin.PLATFORM);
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
    for (Student student : lab.students().enrolled(link.id())) {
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

  private static Map<String, Integer> linked(Lab lab, LinkedCourse link) {
    return new LinkedStudents(lab)
        .in(link.course()).stream()
            .collect(Collectors.toMap(LinkedStudents.Tie::userId, LinkedStudents.Tie::studentId));
  }

  public List<Identity> lines() {
    return entries.stream()
        .map(
            one ->
                new Identity(
                    one.member().label(),
                    one.group(),
                    0,
                    one.member().email(),
                    one.member().externalId()))
        .toList();
  }

  /**
   * A user who is linked stays with their line, and no other user can get it. Users can edit what
   * the platform says of them, so only staff give a line that is not empty.
   */
  public RosterPlan plan(RosterPlan.Answers answers) {
    Map<String, Integer> linked = linked(lab, link);
    Map<Integer, Integer> settled = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      Integer student = linked.get(entries.get(i).member().userId());
      if (student != null) {
        settled.put(i, student);
      }
    }
    return lab.students()
        .plan(
            link.id(),
            lines(),
            answers,
            new Foreknown(
                settled,
                Set.copyOf(linked.values()),
                new EmptyLines(lab.database()).usedIn(link.id()),
                true,
                this::arranged));
  }

  /**
   * Numbers are given once it is known who is who, since they go by each student's group. Students
   * can edit their name and ID on the platform, so those that staff gave stay.
   */
  private List<RosterPlan.Step> arranged(List<RosterPlan.Step> matched) {
    Set<Integer> fromPlatform = lab.students().fromPlatform(link.id());
    Map<String, Integer> counted = new HashMap<>();
    List<RosterPlan.Step> steps = new ArrayList<>();
    for (int i = 0; i < matched.size(); i++) {
      Identity line = matched.get(i).line();
      Student known = matched.get(i).known();
      boolean nameless = entries.get(i).member().name().isEmpty();
      Identity named =
          known != null && (nameless || !fromPlatform.contains(known.id()))
              ? known.identity()
              : line;
      steps.add(
          new RosterPlan.Step(
              new Identity(
                  named.name(),
                  line.group(),
                  renumber ? counted.merge(line.group(), 1, Integer::sum) : 0,
                  line.email(),
                  named.externalId().isEmpty() ? line.externalId() : named.externalId()),
              known));
    }
    return steps;
  }

  /** Returns false, with nothing changed, if the students would be too many. */
  public boolean save(PeopleChanges changes, RosterPlan plan) {
    return lab.database()
        .write(
            () -> {
              Set<Integer> before =
                  lab.students().all(link.id()).stream()
                      .map(Student::id)
                      .collect(Collectors.toSet());
              if (!changes.enrol(plan, Origin.ROSTER)) {
                return false;
              }
              // New lines get their ids in the order of the plan's steps.
              Iterator<Student> added =
                  lab.students().all(link.id()).stream()
                      .filter(student -> !before.contains(student.id()))
                      .sorted(Comparator.comparingInt(Student::id))
                      .iterator();
              LinkedStudents ties = new LinkedStudents(lab);
              for (int i = 0; i < entries.size(); i++) {
                ties.tie(
                    link,
                    entries.get(i).member(),
                    Objects.requireNonNullElseGet(plan.steps().get(i).known(), added::next));
              }
              return true;
            });
  }
}

package shiftlab.roster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.AccessCode;
import shiftlab.account.AccessCodes;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.account.Guards;
import shiftlab.account.Identity;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignments;
import shiftlab.http.Language;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.SharedLink;
import shiftlab.http.Visit;
import shiftlab.security.Secrets;
import shiftlab.table.CsvFile;

/**
 * The staff's pages for letting students in: access codes on slips or in a file, and the join link.
 */
record CodePages(
    Guards guards, Courses courses, Students students, AccessCodes codes, Assignments assignments) {
  private static final Pattern BATCH = Pattern.compile("[\\w-]{24,64}");

  /** A page with more of them would not fit a small heap. */
  private static final int MAX_QR_CODES = 500;

  private record Choices(
      Staff staff,
      int students,
      int withoutCode,
      List<String> groups,
      String batch,
      @Nullable SharedLink joinLink) {}

  /**
   * If the slips are too many for one page, it has no QR codes, and {@code parts} are links to
   * pages that have them.
   */
  private record Slips(
      Staff staff,
      SharedLink signIn,
      String batch,
      List<List<Printed>> groups,
      List<Link> parts,
      boolean noAssignment) {}

  private record Printed(Student student, String code, SharedLink link) {}

  void show(Visit visit, Staff staff) {
    Course course = staff.course();

    Choices view =
        new Choices(
            staff,
            students.enrolled(course.id()).size(),
            students.withoutCode(course.id()).size(),
            students.groups(course.id()),
            Secrets.token(),
            course.joinToken() == null
                ? null
                : SharedLink.to(visit, "/join/" + course.joinToken()));
    visit.show(
        Page.of("roster/codes", visit.messages().get("roster.codes"), view)
            .under(staff.trail(visit.messages())));
  }

  void issue(Visit visit, Staff staff) {
    boolean replace = visit.form().has("replace");
    String group = visit.form().text("group");
    issue(
        visit,
        staff,
        students.enrolled(staff.course().id()).stream()
            .filter(
                student ->
                    (replace || !student.hasCode())
                        && (group.isEmpty() || group.equals(student.group())))
            .toList());
  }

  void replaceOne(Visit visit, Staff staff) {
    issue(visit, staff, List.of(guards.studentIn(visit, staff.course())));
  }

  private void issue(Visit visit, Staff staff, List<Student> owners) {
    String posted = visit.form().text("batch");
    String batch = BATCH.matcher(posted).matches() ? posted : Secrets.token();
    codes.issue(owners, batch);
    visit.redirect(staff.path() + "/slips?batch=" + batch);
  }

  void slips(Visit visit, Staff staff) {
    List<AccessCodes.Slip> slips = batch(visit, staff);
    String batch = visit.query().text("batch");
    int part = visit.query().integer("part").orElse(0);
    List<Link> parts = new ArrayList<>();
    if (part > 0) {
      slips = slips.stream().skip((part - 1L) * MAX_QR_CODES).limit(MAX_QR_CODES).toList();
    }
    for (int from = 0; slips.size() > MAX_QR_CODES && from < slips.size(); from += MAX_QR_CODES) {
      parts.add(
          new Link(
              (from + 1) + "–" + Math.min(slips.size(), from + MAX_QR_CODES),
              visit.query().linkWith("part", String.valueOf(parts.size() + 1))));
    }
    Map<String, List<Printed>> groups = new LinkedHashMap<>();
    for (AccessCodes.Slip slip : slips) {
      groups
          .computeIfAbsent(slip.student().group(), unused -> new ArrayList<>())
          .add(new Printed(slip.student(), slip.code().printed(), signInLink(visit, slip.code())));
    }
    Slips view =
        new Slips(
            staff,
            SharedLink.to(visit, "/signin"),
            batch,
            List.copyOf(groups.values()),
            parts,
            assignments.of(staff.course().id()).isEmpty());
    visit.show(
        Page.of("roster/slips", visit.messages().get("roster.slips"), view)
            .under(staff.trail(visit.messages())));
  }

  void file(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of(
                "course.student.group",
                "course.student.number",
                "course.student.name",
                "course.student.email",
                "account.field.code",
                "roster.slips.link")
            .map(key -> messages.get(key))
            .toList());
    for (AccessCodes.Slip slip : batch(visit, staff)) {
      Identity identity = slip.student().identity();
      rows.add(
          Stream.of(
                  identity.group(),
                  String.valueOf(identity.number()),
                  identity.name(),
                  identity.email(),
                  slip.code().printed(),
                  signInLink(visit, slip.code()).url())
              .map(CsvFile::text)
              .toList());
    }
    visit.download(
        staff.course().title() + "-codes.csv",
        "text/csv; charset=utf-8",
        CsvFile.write(rows, messages.language() == Language.UK ? ';' : ',', true));
  }

  private List<AccessCodes.Slip> batch(Visit visit, Staff staff) {
    visit.awaitTurnForHeavyWork();
    return codes.batch(staff.course().id(), visit.query().text("batch"));
  }

  void openOrCloseJoinLink(Visit visit, Staff staff) {
    courses.setJoinOpen(staff.course(), visit.form().text("open").equals("true"));
    visit.redirect(staff.path() + "/codes#join");
  }

  /**
   * A browser sends what follows the # to no server, so the code gets into no log and no referrer.
   */
  private static SharedLink signInLink(Visit visit, AccessCode code) {
    return SharedLink.to(visit, "/signin#" + code.printed());
  }
}

package shiftlab.export;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import shiftlab.account.Course;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.account.Students;
import shiftlab.assignment.Assignments;
import shiftlab.db.Database;
import shiftlab.export.Journal.Entry;
import shiftlab.export.Journal.Line;
import shiftlab.export.Journal.Standing;
import shiftlab.grade.Grades;
import shiftlab.http.Form;
import shiftlab.http.Markup;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Spool;
import shiftlab.http.Visit;
import shiftlab.part.Parts;

/** A course's students by its assignments, a table for each group, to print or to download. */
record JournalPage(
    Database database, Students students, Assignments assignments, Parts parts, Grades grades) {

  static final List<ExportFormat> FORMATS =
      List.of(ExportFormat.XLSX, ExportFormat.CSV_EXCEL, ExportFormat.CSV);

  /** Students on one page, which is built in memory. */
  private static final int MOST_LINES = 400;

  /**
   * So many assignments fit on upright paper, and so many on paper turned across before the print
   * must shrink.
   */
  private static final int MOST_UPRIGHT = 7;

  private static final int MOST_ROOMY = 14;

  record View(
      Staff staff,
      StudentFilter filter,
      List<Journal.Heading> headings,
      Paging<Group> groups,
      List<String> legend,
      List<String> key) {
    List<ExportFormat> formats() {
      return FORMATS;
    }

    /** The CSS classes that choose the paper's direction and the size of the print. */
    String paper() {
      int width = headings.size();
      return width <= MOST_UPRIGHT ? "upright" : width <= MOST_ROOMY ? "across" : "across crowded";
    }
  }

  record Group(String name, Markup.Source rows) {}

  void show(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    List<String> groups = students.groups(staff.course().id());
    String group = ExportPage.group(visit, groups);
    visit.awaitTurnForHeavyWork();
    Journal journal = journal(staff.course(), group);
    Paging<Group> page =
        page(journal.lines(), visit.query())
            .map(
                lines ->
                    new Group(
                        lines.get(0).student().group(),
                        out -> lines.forEach(line -> row(out, line, journal, visit))));
    View view =
        new View(
            staff,
            StudentFilter.of(visit.query(), groups),
            journal.headings(),
            page,
            journal.legend(messages),
            journal.key(messages));
    visit.show(
        Page.of("export/journal", messages.get("journal.title"), view)
            .under(staff.trail(messages)));
  }

  void download(Visit visit, Staff staff, ExportFormat format) {
    String group = ExportPage.group(visit, students.groups(staff.course().id()));
    visit.awaitTurnForHeavyWork();
    JournalFiles files = new JournalFiles(journal(staff.course(), group), visit.messages());
    String title = visit.messages().get("journal.title") + "-" + staff.course().title();
    visit.download(
        format.fileName(title, group),
        format.contentType(),
        Spool.of(out -> files.write(format, out)));
  }

  /** As it stands at one moment: of one group, or of everyone where the group is empty. */
  private Journal journal(Course course, String group) {
    Predicate<Student> chosen = student -> group.isEmpty() || group.equals(student.group());
    return database.snapshot(
        () -> {
          List<Student> listed = students.enrolled(course.id()).stream().filter(chosen).toList();
          return Journal.of(course, assignments.of(course.id()), listed, parts, grades);
        });
  }

  /** A page ends between groups, unless one group is more than a page. */
  private static Paging<List<Line>> page(List<Line> lines, Form query) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    int end = 0;
    for (List<Line> group : Journal.byGroup(lines).values()) {
      for (int from = 0; from < group.size(); from += MOST_LINES) {
        int size = Math.min(MOST_LINES, group.size() - from);
        if (end + size - starts.get(starts.size() - 1) > MOST_LINES) {
          starts.add(end);
        }
        end += size;
      }
    }
    int pages = starts.size();
    int page = Math.max(1, Math.min(pages, query.integer("page").orElse(1)));
    int from = starts.get(page - 1);
    int to = page < pages ? starts.get(page) : end;
    return new Paging<>(
        List.copyOf(Journal.byGroup(lines.subList(from, to)).values()),
        from + 1,
        to,
        end,
        page > 1 ? query.linkWith("page", String.valueOf(page - 1)) : null,
        page < pages ? query.linkWith("page", String.valueOf(page + 1)) : null);
  }

  /** A page has thousands of cells, which a template would be slow to draw. */
  private static void row(Markup out, Line line, Journal journal, Visit visit) {
    out.start("tr", null);
    out.start("td", "place").ending(String.valueOf(line.student().number()));
    out.start("th", "name").with("scope", "row").ending(line.student().name());
    for (Journal.Heading heading : journal.headings()) {
      Messages messages = heading.wording(visit.messages());
      Entry entry = line.under(heading);
      out.start("td", entry.standing() == Standing.GRADED ? null : Messages.idOf(entry.standing()));
      if (entry.standing() == Standing.NOT_ASSIGNED) {
        points(out, entry, messages);
      } else {
        String path =
            "/assignments/" + heading.assignment().id() + "/students/" + line.student().id();
        points(out.start("a", null).with("href", visit.basePath() + path), entry, messages).end();
      }
      if (entry.defence() != null) {
        defence(out, entry.defence(), messages);
      }
      out.end();
    }
    Messages messages = journal.wording(visit.messages());
    Entry total = line.total();
    points(out.start("td", "total"), total, messages).end();
    out.start("td", null).ending(messages.decimal(total.most()));
    out.start("td", "signature").end().end();
  }

  private static void defence(Markup out, Journal.DefenceResult defence, Messages messages) {
    String key = defence.passed() ? "journal.defence" : "journal.defence.failed";
    out.start("small", "defence").text(messages.get(key, defence.points()) + " ");
    ZonedDateTime at = defence.at();
    String when = at == null ? messages.get("my.overridden") : messages.format(at.toLocalDate());
    out.start("span", at == null ? null : "unbroken").ending("(" + when + ")").end();
  }

  private static Markup points(Markup out, Entry entry, Messages messages) {
    if (entry.points() != null) {
      out.text(messages.decimal(entry.points()));
    }
    if (entry.standing() != Standing.GRADED) {
      out.start("span", null)
          .with("role", "img")
          .with("aria-label", messages.about("journal.standing", entry.standing()))
          .ending(entry.standing().sign());
    }
    return out;
  }
}

package shiftlab.export;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import shiftlab.account.Course;
import shiftlab.account.Guards;
import shiftlab.account.Staff;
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
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Spool;
import shiftlab.http.Visit;
import shiftlab.part.Parts;

/** A course's students by its assignments, a table for each group, to print or to download. */
record JournalPage(
    Database database, Students students, Assignments assignments, Parts parts, Grades grades) {
  private static final String PATH = "/courses/{course}/journal";
  private static final List<ExportFormat> FORMATS =
      List.of(ExportFormat.XLSX, ExportFormat.CSV_EXCEL, ExportFormat.CSV);

  /** Students on one page, which is built in memory. */
  private static final int MOST_LINES = 400;

  private static final int MOST_UPRIGHT = 7;
  private static final int MOST_ROOMY = 14;

  /** {@code paper} is the class that chooses the page's direction and the size of its print. */
  private record View(
      Staff staff,
      StudentFilter filter,
      List<String> formats,
      String paper,
      List<Heading> headings,
      JournalWords words,
      Paging<Group> groups,
      boolean inParts) {}

  private record Heading(int id, String text, String title, String most) {}

  private record Group(String name, Markup.Source rows) {}

  public List<Route> routes(Guards guards) {
    Routes routes = new Routes().get(PATH, guards.staff(this::show));
    for (ExportFormat format : FORMATS) {
      routes.get(
          PATH + "/" + format.id(), guards.staff((visit, staff) -> download(visit, staff, format)));
    }
    return routes.list();
  }

  private void show(Visit visit, Staff staff) {
    Messages messages = visit.messages();
    List<String> groups = students.groups(staff.course().id());
    String group = ExportPage.group(visit, groups);
    visit.awaitTurnForHeavyWork();
    Journal journal = journal(staff.course(), group);
    JournalWords words = new JournalWords(journal, messages);
    int width = journal.assignments().size();
    Paging<List<Line>> page = page(journal.lines(), visit.query());
    View view =
        new View(
            staff,
            StudentFilter.of(visit.query(), groups),
            FORMATS.stream().map(ExportFormat::id).toList(),
            width <= MOST_UPRIGHT ? "upright" : width <= MOST_ROOMY ? "across" : "across crowded",
            IntStream.range(0, width)
                .mapToObj(
                    place ->
                        new Heading(
                            journal.assignments().get(place).id(),
                            words.heading(place),
                            journal.assignments().get(place).title(),
                            words.most(place)))
                .toList(),
            words,
            page.map(
                lines ->
                    new Group(
                        ExportPage.nameOf(lines.get(0).student().group(), messages),
                        out -> lines.forEach(line -> row(out, line, journal, visit)))),
            page.previous() != null || page.next() != null);
    visit.show(
        Page.of("export/journal", messages.get("journal.title"), view)
            .under(staff.trail(messages)));
  }

  private void download(Visit visit, Staff staff, ExportFormat format) {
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
    return database.snapshot(
        () ->
            Journal.of(
                course,
                assignments.of(course.id()),
                students.enrolled(course.id()).stream()
                    .filter(student -> group.isEmpty() || group.equals(student.group()))
                    .toList(),
                parts,
                grades));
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

  private static void row(Markup out, Line line, Journal journal, Visit visit) {
    Messages messages = visit.messages();
    out.start("tr", null);
    out.start("td", "place").ending(String.valueOf(line.student().number()));
    out.start("th", "name").with("scope", "row").ending(line.student().name());
    for (int place = 0; place < line.entries().size(); place++) {
      Entry entry = line.entries().get(place);
      boolean linked = entry.standing() != Standing.NOT_ASSIGNED;
      out.start("td", entry.standing() == Standing.GRADED ? null : Messages.idOf(entry.standing()));
      if (linked) {
        String assignment = "/assignments/" + journal.assignments().get(place).id();
        out.start("a", null)
            .with("href", visit.basePath() + assignment + "/students/" + line.student().id());
      }
      entry(out, entry, messages);
      if (linked) {
        out.end();
      }
      Journal.DefenceResult defence = entry.defence();
      if (defence != null) {
        out.start("small", "defence")
            .text(
                messages.get(
                        defence.passed() ? "journal.defence" : "journal.defence.failed",
                        messages.decimal(defence.points()))
                    + " ");
        ZonedDateTime at = defence.at();
        String when =
            at == null ? messages.get("my.overridden") : messages.format(at.toLocalDate());
        out.start("span", at == null ? null : "unbroken").ending("(" + when + ")").end();
      }
      out.end();
    }
    entry(out.start("td", "total"), line.total(), messages);
    out.end();
    out.start("td", null).ending(messages.decimal(line.most()));
    out.start("td", "signature").end().end();
  }

  private static void entry(Markup out, Entry entry, Messages messages) {
    if (entry.points() != null) {
      out.text(messages.decimal(entry.points()));
    }
    if (entry.standing() != Standing.GRADED) {
      out.start("span", null)
          .with("role", "img")
          .with("aria-label", messages.about("journal.standing", entry.standing()))
          .ending(JournalWords.sign(entry.standing()));
    }
  }
}

package shiftlab.part.worksheet;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.Drafts;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.grade.Adjustments;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeItem;
import shiftlab.grade.Grades;
import shiftlab.grade.Overrides;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.marking.Half;
import shiftlab.marking.SheetSection;
import shiftlab.part.AttemptRow;
import shiftlab.part.Disclosure;
import shiftlab.part.HandIn;
import shiftlab.part.Holds;
import shiftlab.part.Part;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;
import shiftlab.part.Simulation;
import shiftlab.part.WorkMerger;

/**
 * The worksheet as a part of the lab. Each algorithm is an item of the grade, with a line for each
 * section of the sheet.
 */
public final class WorksheetPart implements Part {
  public static final String ID = "worksheet";
  private static final List<GradeItem> ITEMS =
      Stream.of(Half.values()).map(WorksheetPart::item).toList();

  private final HandedInSheets sheets;
  private final StoredMarks marks;
  private final RegradePage regrade;
  private final SheetHandIn handIn;
  private final SheetPages pages;
  private final PaperPages paper;
  private final SheetExport export;
  private final SheetMerger merger;

  public WorksheetPart(
      Database database,
      StudentTasks tasks,
      HandIn handIn,
      Grades grades,
      Adjustments adjustments,
      ChangeLog log,
      Holds holds) {
    Attempts attempts = new Attempts(database);
    Drafts drafts = new Drafts(database);
    sheets = new HandedInSheets(database);
    marks = new StoredMarks(database, attempts, sheets, new Overrides(database));
    regrade = new RegradePage(marks, grades, log);
    this.handIn = new SheetHandIn(this, database, tasks, attempts, handIn, log);
    pages = new SheetPages(sheets, log, holds);
    paper = new PaperPages(sheets, this.handIn, grades, adjustments);
    export = new SheetExport(sheets, marks, tasks, drafts);
    merger = new SheetMerger(database, tasks, drafts);
  }

  public static GradeItem item(Half half) {
    return new GradeItem(
        Messages.idOf(half),
        Stream.of(SheetSection.values())
            .filter(section -> section.half() == half)
            .map(section -> new GradeItem.Line(section.id(), section.defaultWeight()))
            .toList());
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public List<GradeItem> items() {
    return ITEMS;
  }

  @Override
  public Marker marker(Assignment assignment, @Nullable Student student) {
    return StoredMarks.marker(marks.scores(assignment));
  }

  @Override
  public Reveals reveals() {
    return Reveals.THE_TASK;
  }

  @Override
  public String path(String above) {
    return above;
  }

  @Override
  public String pagePath(String above) {
    return above + "/sheet";
  }

  @Override
  public List<Route> routes(PartVisits visits) {
    String ofStudent = PartRoutes.BY_STAFF;
    return new Routes()
        .get(PartRoutes.OWN + "/solution", visits.own(pages::ownSolution))
        .get(ofStudent + "/solution", visits.byStaff(this, pages::solutionForStaff))
        .form("/assignments/{assignment}/regrade", visits.staff().teaching(regrade::answer))
        .get("/assignments/{assignment}/paper", visits.staff().teaching(paper::list))
        .form(ofStudent + "/paper", visits.byStaff(this, paper::enter))
        .form(ofStudent + "/paper/{attempt}/withdraw", visits.byStaff(this, paper::withdraw))
        .list();
  }

  @Override
  public WorksheetForm form(PartVisit visit) {
    return new WorksheetForm(visit, sheets, handIn);
  }

  @Override
  public Fragment content(PartVisit visit, AttemptRow attempt, Disclosure disclosure) {
    return pages.content(visit, attempt);
  }

  @Override
  public void showAttempt(PartVisit visit) {
    visit.show(form(visit).toCorrect(visit.attempt()).orElseGet(() -> pages.attempt(visit)));
  }

  @Override
  public Fragment forStudent(PartVisit visit) {
    return pages.forStudent(visit);
  }

  @Override
  public Fragment forStaff(PartVisit visit) {
    return pages.forStaff(visit);
  }

  @Override
  public Optional<Fragment> notice(Teaching at, List<Grade> grades) {
    return RegradePage.offer(at, grades);
  }

  @Override
  public Fragment inReport(PartVisit visit) {
    return pages.inReport(visit);
  }

  @Override
  public List<String> reportTasks(Grading grading, Messages messages) {
    return Stream.of(Half.values())
        .filter(grading.scheme().halves()::contains)
        .map(half -> messages.about("report.task", half))
        .toList();
  }

  @Override
  public Optional<ServedTask> reportedTask(PartVisit visit) {
    return visit
        .standing()
        .foremost()
        .map(row -> sheets.of(visit.assignment(), row.attempt()))
        .map(
            sheet ->
                new ServedTask(
                    sheet.served().variant(),
                    sheet.served().task(),
                    sheet.marks().sheet().coding(),
                    true,
                    sheet.served().notation()));
  }

  @Override
  public Optional<Record> export(Assignment assignment, Student student, PartResult result) {
    return Optional.of(export.of(assignment, student, result));
  }

  @Override
  public void refresh(Assignment assignment) {
    marks.refresh(assignment);
  }

  @Override
  public void merge(WorkMerger work) {
    merger.merge(work);
  }

  @Override
  public void simulate(Simulation simulation, int place, Instant at) {
    new SimulatedSheets(handIn, simulation).work(place);
  }

  /** For handing in a sheet without a request. */
  public SheetHandIn handIn() {
    return handIn;
  }
}

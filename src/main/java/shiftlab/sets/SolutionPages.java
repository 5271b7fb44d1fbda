package shiftlab.sets;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Instructor;
import shiftlab.assignment.Teaching;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.marking.Half;
import shiftlab.marking.typed.TypedValues;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.SolutionView;
import shiftlab.variant.Variant;

/** Worked solutions for staff: of a set's variants, or of a task that is typed in. */
record SolutionPages(VariantSets sets) {
  private static final String FIELDS = "solution.field";
  private static final int MAX_AT_ONCE = 30;
  private static final int MAX_TYPED = 200;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\p{Pd}(\\d{1,9}))?");

  private record View(String lead, FormView form, Link other, List<Solved> solved) {}

  private record Solved(@Nullable String title, SolutionView solution) {}

  void ofHandout(Visit visit, Instructor instructor) {
    ofVariants(visit, sets.handout().variants(), trail(visit.messages()));
  }

  void ofAssignment(Visit visit, Teaching at) {
    // Personal variants belong to no set, so the answer key stands in for their solutions.
    sets.find(at.assignment().settings().tasks().setId())
        .ifPresentOrElse(
            set -> ofVariants(visit, set.variants(), at.trail(visit.messages())),
            () -> visit.redirect(at.path() + "/print/key"));
  }

  void ofTypedTask(Visit visit, Instructor instructor) {
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, FIELDS);
    Optional<Task> task = TypedTask.from(fields, visit);
    CodingFields coding = new CodingFields(fields);
    Optional<Solution> solution =
        task.flatMap(typed -> coding.solve(typed, "")).filter(unused -> fields.accepted());
    visit.awaitTurnForHeavyWork();
    View view =
        new View(
            messages.get("solution.own.lead", TypedTask.MAX_TEXT, TypedTask.MAX_PATTERN),
            fields.view("solution.show"),
            new Link(messages.get("assignment.field.set.lab5"), "/solutions"),
            solution.map(found -> new Solved(null, onPaper(found, messages))).stream().toList());
    show(visit, messages.get("solution.own"), view, trail(messages));
  }

  private static void ofVariants(Visit visit, List<Variant> all, List<Link> trail) {
    Messages messages = visit.messages();
    FormFields fields = FormFields.of(visit, FIELDS);
    String firstPage =
        all.get(0).number() + "-" + all.get(Math.min(all.size(), MAX_AT_ONCE) - 1).number();
    List<Variant> chosen = chosen(fields, fields.text("variants", firstPage, MAX_TYPED), all);
    CodingFields coding = new CodingFields(fields);
    List<Solved> solved = new ArrayList<>();
    if (fields.accepted()) {
      visit.awaitTurnForHeavyWork();
      for (Variant variant : chosen) {
        String title = messages.get("open.variant", variant.number());
        coding
            .solve(variant.task(), title + ". ")
            .ifPresent(solution -> solved.add(new Solved(title, onPaper(solution, messages))));
      }
    }
    View view =
        new View(
            messages.get("solution.staff.lead", MAX_AT_ONCE),
            fields.view("solution.show"),
            new Link(messages.get("solution.own"), "/solutions/own"),
            fields.accepted() ? solved : List.of());
    show(visit, messages.get("solution.staff"), view, trail);
  }

  /** Reads a list such as {@code 1-5, 12}. */
  private static List<Variant> chosen(FormFields fields, String typed, List<Variant> all) {
    Set<Variant> chosen = new LinkedHashSet<>();
    for (String piece :
        TypedValues.narrowed(typed).replaceAll(" ?(\\p{Pd}) ?", "$1").split("[ ,;]+", -1)) {
      Matcher range = RANGE.matcher(piece);
      if (range.matches()) {
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        List<Variant> within =
            all.stream()
                .filter(variant -> variant.number() >= first && variant.number() <= last)
                .toList();
        fields.require(!within.isEmpty(), "variants", "assignment.terms.no-variant", piece);
        chosen.addAll(within);
      } else {
        fields.require(piece.isEmpty(), "variants", "solution.fault.variants");
      }
    }
    fields.require(!chosen.isEmpty(), "variants", "solution.fault.variants");
    fields.require(
        chosen.size() <= MAX_AT_ONCE, "variants", "solution.fault.too-many", MAX_AT_ONCE);
    return List.copyOf(chosen);
  }

  private static SolutionView onPaper(Solution solution, Messages messages) {
    return SolutionView.withoutPlayers(solution, EnumSet.allOf(Half.class), messages);
  }

  private static List<Link> trail(Messages messages) {
    return List.of(new Link(messages.get("site.nav.courses"), "/courses"));
  }

  private static void show(Visit visit, String title, View view, List<Link> trail) {
    visit.show(view.form().on(Page.of("sets/solutions", title, view)).under(trail));
  }
}

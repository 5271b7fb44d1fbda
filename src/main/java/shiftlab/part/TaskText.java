package shiftlab.part;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Settings;
import shiftlab.http.Markup;
import shiftlab.http.Messages;

/**
 * What an assignment asks for, in plain text. A blank line parts paragraphs, and a web address
 * becomes a link.
 */
public record TaskText(String text) implements Markup.Source {
  /**
   * A full stop or a bracket after an address belongs to the sentence, unless the address opened
   * that bracket.
   */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?iU)\\bhttps?://(?:[^\\s<>\"«»“”().,;:!?]++|\\([^\\s()]*+\\)|[.,;:!?]++(?=[^\\s<>\"«»“”)]))++");

  /** The instructor's own words, or else the usual ones. */
  public static TaskText of(Settings settings, Parts parts, Messages messages) {
    return settings.instructions().isEmpty()
        ? usual(settings.grading(), parts, messages)
        : new TaskText(settings.instructions());
  }

  /** The lab's aim, and a line for each task that is asked, under the handout's number. */
  public static TaskText usual(Grading grading, Parts parts, Messages messages) {
    List<String> lines = new ArrayList<>(List.of(messages.get("report.aim"), ""));
    if (parts.usesTask(grading)) {
      lines.add(messages.get("report.task.variant"));
    }
    parts.askedBy(grading).stream()
        .collect(Collectors.groupingBy(Part::task, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (task, asked) ->
                lines.addAll(
                    asked.size() == 1
                        ? asked.get(0).reportTasks(grading, messages)
                        : List.of(messages.get("report.whole-task." + task))));
    return new TaskText(String.join("\n", lines));
  }

  @Override
  public void writeTo(Markup out) {
    for (String paragraph : text.strip().split("\n\\s*\n", -1)) {
      out.start("p", "as-typed");
      int written = 0;
      for (MatchResult address : ADDRESS.matcher(paragraph).results().toList()) {
        out.text(paragraph.substring(written, address.start()));
        out.start("a", null)
            .with("href", address.group())
            .with("rel", "noreferrer")
            .ending(address.group());
        written = address.end();
      }
      out.ending(paragraph.substring(written));
    }
  }
}

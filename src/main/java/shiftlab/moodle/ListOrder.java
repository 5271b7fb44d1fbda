package shiftlab.moodle;

import static shiftlab.form.FieldValues.oneLine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import shiftlab.account.Identity;
import shiftlab.form.FieldValues;
import shiftlab.moodle.lti.Member;

/**
 * A platform's students as a text with one on each line, in which an instructor moves lines,
 * deletes them, and starts a group with a line such as "КН-21:".
 */
final class ListOrder {
  private final Map<String, Member> byLine = new HashMap<>();
  private final StringJoiner text = new StringJoiner("\n");

  /** The entries in the order typed, and the lines that are neither a student nor a group. */
  record Reading(List<PlatformRoster.Entry> entries, List<String> unknown) {}

  ListOrder(List<PlatformRoster.Entry> offered) {
    Map<String, Long> namesakes =
        offered.stream()
            .collect(
                Collectors.groupingBy(one -> oneLine(one.member().label()), Collectors.counting()));
    String group = "";
    for (PlatformRoster.Entry entry : offered) {
      Member member = entry.member();
      String line = oneLine(member.label());
      if (namesakes.getOrDefault(line, 0L) > 1 && !member.email().isEmpty()) {
        line = oneLine(line + ", " + member.email());
      }
      // A name that ends in a colon could pass for a group.
      while (byLine.containsKey(line) || line.endsWith(":")) {
        line = oneLine(line + " #" + member.userId() + ".");
      }
      byLine.put(line, member);
      if (!entry.group().equals(group)) {
        group = entry.group();
        text.add(group + ":");
      }
      text.add(line);
    }
  }

  String text() {
    return text.toString();
  }

  /** A student who is there twice stays in the first place. */
  Reading read(String typed) {
    Map<Member, PlatformRoster.Entry> entries = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    String group = "";
    for (String line :
        typed.lines().map(FieldValues::oneLine).filter(text -> !text.isEmpty()).toList()) {
      Member member = byLine.get(line);
      if (member != null) {
        entries.putIfAbsent(member, new PlatformRoster.Entry(member, group));
      } else if (line.endsWith(":") && line.length() <= Identity.MAX_GROUP + 1) {
        group = line.substring(0, line.length() - 1).strip();
      } else {
        unknown.add(line);
      }
    }
    return new Reading(List.copyOf(entries.values()), unknown);
  }
}

package shiftlab.account;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import shiftlab.form.Field;
import shiftlab.http.Form;

/**
 * Narrows a page to one group or to a search, as the query's {@code group} and {@code q} ask. The
 * template {@code account/filter} draws its form.
 */
public record StudentFilter(String group, String search, List<Field.Choice> groups) {

  public static StudentFilter of(Form query, List<String> groups) {
    String group = query.text("group");
    return new StudentFilter(
        group,
        query.text("q"),
        groups.stream().map(name -> new Field.Choice(name, name, name.equals(group))).toList());
  }

  /**
   * Empty, or a query with its question mark: this filter, and any further fields that have a
   * value.
   */
  public String query(List<Map.Entry<String, String>> further) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    Stream.concat(Stream.of(Map.entry("group", group), Map.entry("q", search)), further.stream())
        .filter(field -> !field.getValue().isEmpty())
        .forEach(
            field ->
                query.add(
                    field.getKey()
                        + "="
                        + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8)));
    return query.toString();
  }

  /** Every word that is searched for must be in the name, the email or the ID. */
  public Predicate<Student> test() {
    List<String> words = List.of(Names.folded(search).split(" ", -1));
    return student ->
        (group.isEmpty() || group.equals(student.group()))
            && (search.isBlank()
                || words.stream().allMatch(searched(student.identity())::contains));
  }

  private static String searched(Identity identity) {
    return Names.folded(identity.name() + " " + identity.email() + " " + identity.externalId());
  }
}

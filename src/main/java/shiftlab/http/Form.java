package shiftlab.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The fields of a posted form or a query. A field that was not sent reads as empty. */
public final class Form {
  public static final int MAX_BYTES = 256 * 1024;
  public static final int MAX_UPLOAD_BYTES = 2 * 1024 * 1024;

  /** The {@code action} that the language switch posts, to get the form back with its text. */
  public static final String SWITCH_LANGUAGE = "switch";

  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");

  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private final Map<String, List<Upload>> files = new HashMap<>();

  /**
   * Reads URL-encoded fields. Unlike Javalin's reader it keeps a malformed one such as {@code
   * a=50%}, so that nothing typed goes missing.
   */
  static Form parse(String encoded) {
    Form form = new Form();
    for (String pair : encoded.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] sides = pair.split("=", 2);
        form.add(decode(sides[0]), sides.length == 2 ? decode(sides[1]) : "");
      }
    }
    return form;
  }

  void add(String name, String value) {
    values.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(value);
  }

  /** Undoes URL encoding. A stray percent sign stays as it is. */
  public static String decode(String text) {
    return URLDecoder.decode(
        text.indexOf('%') < 0 ? text : STRAY_PERCENT.matcher(text).replaceAll("%25"), UTF_8);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public String text(String name) {
    return has(name) ? all(name).get(0) : "";
  }

  public List<String> all(String name) {
    return List.copyOf(values.getOrDefault(name, List.of()));
  }

  public OptionalInt integer(String name) {
    String text = text(name).strip();
    return text.matches("-?\\d{1,9}")
        ? OptionalInt.of(Integer.parseInt(text))
        : OptionalInt.empty();
  }

  /** Every field by name. One that was sent twice gives both texts, so that neither is dropped. */
  public Map<String, String> fields() {
    Map<String, String> fields = new LinkedHashMap<>();
    values.forEach((name, texts) -> fields.put(name, String.join(" ", texts)));
    return fields;
  }

  void addFile(String name, Upload file) {
    files.computeIfAbsent(name, unused -> new ArrayList<>()).add(file);
  }

  /** Empty if no file was chosen. */
  public Optional<Upload> file(String name) {
    return files(name).stream().findFirst();
  }

  public List<Upload> files(String name) {
    return List.copyOf(files.getOrDefault(name, List.of()));
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /**
   * What a page may hold in order to post it again. Passwords, files and the CSRF token are left
   * out.
   */
  public List<HiddenField> toResend(Set<String> except) {
    return names().stream()
        .filter(
            name ->
                !except.contains(name) && !name.equals(Csrf.FIELD) && !name.endsWith("password"))
        .flatMap(name -> all(name).stream().map(value -> new HiddenField(name, value)))
        .filter(field -> !field.equals(new HiddenField("action", SWITCH_LANGUAGE)))
        .toList();
  }

  /** A link to the same page with this query, in which one field is set to the value. */
  public String linkWith(String changed, String value) {
    Map<String, String> fields = fields();
    fields.remove(changed);
    fields.put(changed, value);
    StringJoiner link = new StringJoiner("&", "?", "");
    fields.forEach(
        (name, text) ->
            link.add(URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(text, UTF_8)));
    return link.toString();
  }
}

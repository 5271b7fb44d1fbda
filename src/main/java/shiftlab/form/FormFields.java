package shiftlab.form;

import static shiftlab.form.FieldValues.oneLine;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import shiftlab.form.Field.Choice;
import shiftlab.http.Form;
import shiftlab.http.HiddenField;
import shiftlab.http.Messages;
import shiftlab.http.Upload;
import shiftlab.http.Visit;
import shiftlab.marking.typed.TypedValues;

/**
 * Declares a form's fields and reads them in one pass. Each call adds a field and returns what was
 * posted in it, or the initial value if nothing usable was. Act on the values only if {@link
 * #accepted()}, and otherwise show {@link #view}.
 *
 * <p>In a form with the prefix {@code course.field}, the field {@code title} has the label {@code
 * course.field.title}, and the help text {@code course.field.title.help} if that message exists.
 */
public final class FormFields {

  private final Messages messages;
  private final String prefix;
  private final PostedValues posted;
  private final boolean editing;
  private final boolean submitted;
  private final Sections sections;
  private final List<String> problems = new ArrayList<>();
  private final List<HiddenField> hidden = new ArrayList<>();

  private FormFields(Messages messages, String prefix, @Nullable Form form, boolean editing) {
    this.messages = messages;
    this.prefix = prefix;
    this.editing = editing;
    sections = new Sections(messages, prefix);
    submitted = form != null && !form.all("action").contains(Form.SWITCH_LANGUAGE);
    posted = new PostedValues(form, new Merge(editing ? form : null, submitted));
  }

  public static FormFields of(Visit visit, String prefix) {
    return new FormFields(visit.messages(), prefix, visit.isPost() ? visit.form() : null, false);
  }

  /**
   * A form that edits stored values. What a colleague saves meanwhile is kept; see {@link Merge}.
   */
  public static FormFields editing(Visit visit, String prefix) {
    return new FormFields(visit.messages(), prefix, visit.isPost() ? visit.form() : null, true);
  }

  /** A form that shows its initial values, whatever the request holds. */
  public static FormFields fresh(Messages messages, String prefix) {
    return new FormFields(messages, prefix, null, false);
  }

  public Merge merge() {
    return posted.merge();
  }

  /** Whether the form was sent to be acted on, and not just to change the language. */
  public boolean submitted() {
    return submitted;
  }

  /** Whether the form was submitted, and has no error and no conflict. */
  public boolean accepted() {
    return submitted && problems.isEmpty() && sections.faulty().isEmpty() && !merge().isContested();
  }

  /** Starts a section headed by the message {@code <prefix>.section.<name>}. */
  public void section(String name, boolean compact) {
    String key = prefix + ".section." + name;
    section(messages.get(key), messages.plain(key + ".help").orElse(null), compact);
  }

  public void section(String title, @Nullable String help, boolean compact) {
    sections.start(title, help, compact);
  }

  /**
   * Adds the following fields to an earlier section again, for one that depends on later fields.
   */
  public void resume(String name) {
    sections.resume(messages.get(prefix + ".section." + name));
  }

  /** Shows the section just started as folded, unless it has an error. */
  public void fold() {
    sections.foldLast();
  }

  /** Gives a field this label in place of its message. Call it before the field is declared. */
  public FormFields labelled(String name, String label) {
    sections.label(name, label);
    return this;
  }

  /** One line that must be filled in. */
  public String text(String name, String initial, int maxLength) {
    String text = optionalText(name, initial, maxLength);
    require(!text.isEmpty(), name, "form.required");
    return text;
  }

  public String optionalText(String name, String initial, int maxLength) {
    return within(name, oneLine(add(name, "text", initial, null, null)), maxLength);
  }

  /** Any number of lines, or none. */
  public String lines(String name, String initial, int maxLength) {
    return within(
        name,
        add(name, "textarea", initial, null, null).replace("\r\n", "\n").stripTrailing(),
        maxLength);
  }

  /** A login or a code, which a browser may remember under that autocomplete token. */
  public String credential(String name, String autocomplete, int maxLength) {
    String text = oneLine(add(name, "credential", "", autocomplete, null));
    require(!text.isEmpty(), name, "form.required");
    return within(name, text, maxLength);
  }

  public String password(String name, String autocomplete, int minLength, int maxLength) {
    String text = add(name, "password", "", autocomplete, null);
    require(!text.isEmpty(), name, "form.required");
    require(text.length() >= minLength, name, "form.too-short", minLength);
    return within(name, text, maxLength);
  }

  /** With a null initial value the field starts empty. */
  public int integer(String name, @Nullable Integer initial, int least, int most) {
    Optional<Integer> typed =
        FieldValues.integer(number(name, Objects.toString(initial, ""), "numeric"), least, most);
    require(typed.isPresent(), name, "form.integer", least, most);
    return typed.orElse(Objects.requireNonNullElse(initial, least));
  }

  /** The decimal mark may be a point or a comma. */
  public BigDecimal decimal(
      String name, @Nullable BigDecimal initial, BigDecimal least, BigDecimal most) {
    BigDecimal typed = optionalDecimal(name, initial, least, most);
    require(typed != null, name, "form.decimal", least, most);
    return typed != null ? typed : Objects.requireNonNullElse(initial, least);
  }

  public @Nullable BigDecimal optionalDecimal(
      String name, @Nullable BigDecimal initial, BigDecimal least, BigDecimal most) {
    return optionalDecimal(name, initial, least, most, false);
  }

  /** With one decimal at most. The field starts empty. */
  public @Nullable BigDecimal optionalTenths(String name, BigDecimal least, BigDecimal most) {
    return optionalDecimal(name, null, least, most, true);
  }

  private @Nullable BigDecimal optionalDecimal(
      String name,
      @Nullable BigDecimal initial,
      BigDecimal least,
      BigDecimal most,
      boolean tenths) {
    String text = number(name, initial == null ? "" : messages.decimal(initial), "decimal");
    Optional<BigDecimal> typed =
        FieldValues.decimal(text, least, most)
            .filter(number -> !tenths || number.stripTrailingZeros().scale() <= 1);
    require(
        text.isEmpty() || typed.isPresent(),
        name,
        tenths ? "form.tenths" : "form.decimal",
        least,
        most);
    return text.isEmpty() ? null : typed.orElse(initial);
  }

  /** Declares the field of a stored number that this post removes. Any text in it is accepted. */
  public void removedNumber(String name, @Nullable BigDecimal stored) {
    merge().removing(name);
    number(name, stored == null ? "" : messages.decimal(stored), "decimal");
  }

  /** A date and time that is typed in that zone, to the minute. */
  public Instant time(String name, Instant initial, ZoneId zone) {
    Instant time = optionalTime(name, initial, zone);
    require(time != null, name, "form.time");
    return Objects.requireNonNullElse(time, initial);
  }

  public @Nullable Instant optionalTime(String name, @Nullable Instant initial, ZoneId zone) {
    LocalDateTime shown =
        initial == null
            ? null
            : LocalDateTime.ofInstant(initial, zone).truncatedTo(ChronoUnit.MINUTES);
    String text = oneLine(add(name, "datetime-local", Objects.toString(shown, ""), null, null));
    if (text.isEmpty()) {
      return null;
    }
    LocalDateTime local = FieldValues.time(text).orElse(null);
    require(local != null, name, "form.time");
    require(
        local == null || !zone.getRules().getValidOffsets(local).isEmpty(),
        name,
        "form.time-skipped");
    return local == null || local.equals(shown) ? initial : local.atZone(zone).toInstant();
  }

  public LocalDate date(String name, LocalDate initial) {
    Optional<LocalDate> typed =
        FieldValues.date(oneLine(add(name, "date", initial.toString(), null, null)));
    require(typed.isPresent(), name, "form.date");
    return typed.orElse(initial);
  }

  public boolean checkbox(String name, boolean initial) {
    return !add(name, "checkbox", initial ? "on" : "", null, null).isEmpty();
  }

  /**
   * A checkbox that starts ticked. A script that leaves the field out keeps it ticked, and must
   * send it empty to clear it.
   */
  public boolean safeguard(String name) {
    boolean unsaid = !merge().isFromPage() && posted.sent(name) == null;
    if (unsaid) {
      sections.add(
          name, "checkbox", merge().value(name, "checkbox", "on", null), null, null, List.of());
    }
    return unsaid || checkbox(name, true);
  }

  /**
   * A group of checkboxes; returns the values of the ticked ones. Each box is a field named {@code
   * name.value}, so that a script that reads the form into a map loses none. A script may instead
   * repeat {@code name} with each value, or leave it out to keep the initial ticks.
   */
  public List<String> ticks(String name, List<Choice> offered) {
    List<Choice> shown = offered.stream().map(one -> posted.tick(name, one)).toList();
    sections.add(name, "ticks", "", null, null, shown);
    List<String> values = shown.stream().filter(Choice::chosen).map(Choice::value).toList();
    require(
        offered.stream().map(Choice::value).toList().containsAll(posted.listed(name)),
        name,
        "form.choice");
    return values;
  }

  /** Radio buttons. With an empty initial value, none is chosen at first. */
  public String radio(String name, String initial, List<Choice> choices) {
    return oneOf(name, "radio", initial, choices, UnaryOperator.identity());
  }

  /** Radio buttons, labelled by {@code <prefix>.<name>.<constant>}. */
  public <E extends Enum<E>> E choice(String name, E initial) {
    List<Choice> choices =
        EnumSet.allOf(initial.getDeclaringClass()).stream()
            .map(
                constant ->
                    new Choice(
                        Messages.idOf(constant), messages.about(prefix + "." + name, constant)))
            .toList();
    String chosen = radio(name, Messages.idOf(initial), choices);
    return Messages.constantOf(initial.getDeclaringClass(), chosen).orElse(initial);
  }

  public String select(String name, String initial, List<Choice> choices) {
    return select(name, initial, choices, UnaryOperator.identity());
  }

  /** A list that accepts other spellings of its values. {@code spelling} gives the listed one. */
  public String select(
      String name, String initial, List<Choice> choices, UnaryOperator<String> spelling) {
    return oneOf(name, "select", initial, choices, spelling);
  }

  public Optional<Upload> file(String name) {
    add(name, "file", "", null, null);
    return Optional.ofNullable(posted.form()).flatMap(form -> form.file(name));
  }

  /**
   * A number that follows from other fields, and is only shown. A post that sets it to anything
   * else is refused.
   */
  public void output(String name, BigDecimal value) {
    sections.add(name, "output", messages.decimal(value), null, null, List.of());
    String sent = posted.sent(name);
    require(
        sent == null || FieldValues.decimal(sent.strip(), value, value).isPresent(),
        name,
        "form.derived");
  }

  /** A hidden field. Returns what was posted in it, or else the initial value. */
  public String hidden(String name, String initial) {
    String value = Objects.requireNonNullElse(posted.sent(name), initial);
    hidden.add(new HiddenField(name, value));
    return value;
  }

  public void carry(List<HiddenField> fields) {
    hidden.addAll(fields);
  }

  /** Marks a field as wrong, unless the condition holds or the field has its error already. */
  public void require(boolean condition, String name, String messageKey, Object... details) {
    if (!condition) {
      reject(name, messageKey, details);
    }
  }

  public void reject(String name, String messageKey, Object... details) {
    if (submitted) {
      sections.reject(name, messages.get(messageKey, details));
    }
  }

  /** Adds an error about the form as a whole. */
  public void problem(String messageKey, Object... details) {
    problems.add(messages.get(messageKey, details));
  }

  /** The text of a declared field, before any tidying. */
  public String untidied(String name) {
    return sections.fields().filter(one -> one.name().equals(name)).findAny().orElseThrow().value();
  }

  public FormView view(String submitKey) {
    return new FormView(
        sections.withFields(),
        sections.faulty(),
        problems,
        editing ? merge().addedTo(hidden) : hidden,
        messages.get(submitKey),
        sections
            .fields()
            .flatMap(one -> merge().rivalOf(one.name()).map(it -> Conflict.of(one, it)).stream())
            .toList(),
        merge().takingSaved());
  }

  private String oneOf(
      String name,
      String type,
      String initial,
      List<Choice> choices,
      UnaryOperator<String> spelling) {
    merge().spelling(name, spelling);
    String chosen = spelling.apply(posted.text(name, type, initial));
    List<Choice> shown =
        choices.stream()
            .map(one -> new Choice(one.value(), one.label(), one.value().equals(chosen)))
            .toList();
    sections.add(name, type, chosen, null, null, shown);
    boolean known = shown.stream().anyMatch(Choice::chosen);
    require(known, name, "form.choice");
    return known ? chosen : initial;
  }

  private String add(
      String name,
      String type,
      String initial,
      @Nullable String autocomplete,
      @Nullable String inputMode) {
    String value = posted.text(name, type, initial);
    sections.add(name, type, value, autocomplete, inputMode, List.of());
    return value;
  }

  private String within(String name, String text, int maxLength) {
    require(text.length() <= maxLength, name, "form.too-long", maxLength, text.length());
    return text;
  }

  private String number(String name, String initial, String inputMode) {
    return TypedValues.narrowed(oneLine(add(name, "number", initial, null, inputMode)));
  }
}

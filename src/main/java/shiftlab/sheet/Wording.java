package shiftlab.sheet;

import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.NotationQuery;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;

/**
 * What is said about a mistake, in the reader's language. Some mistakes have several forms; the
 * usual form is the empty string.
 */
public record Wording(Mistake mistake, String form, Messages messages) {
  public static Wording of(Diagnosis diagnosis, Messages messages) {
    return new Wording(diagnosis.mistake(), diagnosis.form(), messages);
  }

  /** All forms of a mistake share its name. */
  public static String name(Mistake mistake, Messages messages) {
    return messages.get("diagnosis." + mistake.id() + ".name");
  }

  public String name() {
    return name(mistake, messages);
  }

  /** With a question mark if the diagnosis is only a guess. */
  public String name(Confidence confidence) {
    return confidence == Confidence.SURE ? name() : name() + "?";
  }

  /** What the student did: a statement if that is sure, and otherwise a question. */
  public String statement(Confidence confidence) {
    return message(confidence.id());
  }

  /** Asks whether the student did this. */
  public String question() {
    return statement(Confidence.POSSIBLE);
  }

  public String advice() {
    return message("advice");
  }

  /** The page that explains the mistake. */
  public String path() {
    return NotationQuery.addedTo(
        "/mistakes/" + mistake.id() + (form.isEmpty() ? "" : "?form=" + form), messages.notation());
  }

  public Link link() {
    return new Link(name(), path());
  }

  private String message(String what) {
    return messages.get(
        "diagnosis." + mistake.id() + (form.isEmpty() ? "." : "." + form + ".") + what);
  }
}

package shiftlab.sheet;

import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;

/** What is said about one form of a mistake, in the reader's language. */
public record Wording(Mistake mistake, String form, Messages messages) {
  public static Wording of(Diagnosis diagnosis, Messages messages) {
    return new Wording(diagnosis.mistake(), diagnosis.form(), messages);
  }

  /** All forms share it. */
  public static String name(Mistake mistake, Messages messages) {
    return messages.get("diagnosis." + mistake.id() + ".name");
  }

  public String name() {
    return name(mistake, messages);
  }

  /** A guess is put as a question. */
  public String name(Confidence confidence) {
    return confidence == Confidence.SURE ? name() : name() + "?";
  }

  /** A statement where it is sure, and otherwise a question. */
  public String statement(Confidence confidence) {
    return message(confidence.id());
  }

  public String advice() {
    return message("advice");
  }

  /** The page that explains it. */
  public String path() {
    return "/mistakes/" + mistake.id() + (form.isEmpty() ? "" : "?form=" + form);
  }

  public Link link() {
    return new Link(name(), path());
  }

  private String message(String what) {
    return messages.get(
        "diagnosis." + mistake.id() + (form.isEmpty() ? "." : "." + form + ".") + what);
  }
}

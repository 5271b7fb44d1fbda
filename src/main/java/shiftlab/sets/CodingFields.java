package shiftlab.sets;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.search.Coding;
import shiftlab.search.InvalidTaskException;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** The part of a form that says which coding a solution is to use. */
final class CodingFields {
  private static final int MAX_LENGTH = 1_000;
  private static final String SPACE = "␣";
  private static final Pattern PAIR = Pattern.compile("\\G[\\s,;]*(\\S)\\s*=\\s*([\\d０-９]{1,9})");

  private final FormFields fields;
  private final Mode mode;
  private final Map<String, BigInteger> digits = new HashMap<>();
  private final boolean readable;

  /** The ready-made codings. Digits that are typed in take the place of either. */
  enum Mode {
    ALPHABETICAL,
    CHAR_CODE
  }

  CodingFields(FormFields fields) {
    this.fields = fields;
    mode = fields.choice("coding", Mode.ALPHABETICAL);
    readable =
        read(
            Normalizer.normalize(
                fields.optionalText("digits", "", MAX_LENGTH), Normalizer.Form.NFC));
  }

  /** Empty, with the error on the form, if the coding does not fit the task. */
  Optional<Solution> solve(Task task, String where) {
    if (!readable) {
      return Optional.empty();
    }
    try {
      Coding plain =
          mode == Mode.CHAR_CODE || !digits.isEmpty()
              ? Coding.charCodes(task)
              : Coding.alphabetical(task);
      return Optional.of(Solution.of(task, digits.isEmpty() ? plain : Coding.of(task, digits)));
    } catch (InvalidTaskException e) {
      boolean typed = !digits.isEmpty();
      fields.reject(
          typed ? "digits" : "coding",
          "solution.fault." + Messages.idOf(e.reason()),
          Stream.concat(Stream.of(where), e.details().stream()).toArray());
      return Optional.empty();
    }
  }

  private boolean read(String typed) {
    Matcher pair = PAIR.matcher(typed);
    int end = 0;
    while (pair.find()) {
      end = pair.end();
      if (digits.put(pair.group(1).replace(SPACE, " "), new BigInteger(pair.group(2))) != null) {
        fields.reject("digits", "solution.fault.letter-twice", pair.group(1));
        return false;
      }
    }
    boolean whole = typed.substring(end).matches("[\\s,;.]*");
    fields.require(whole, "digits", "solution.fault.pairs");
    return whole;
  }
}

package shiftlab.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.ReadingProblem;
import shiftlab.marking.typed.TypedValues;
import shiftlab.marking.typed.UnreadableException;
import shiftlab.search.Letters;

/** A JSON value with its path, such as {@code sheet.t[3]}, so that every error can name it. */
record JsonField(String path, JsonNode value) {
  private static final int LONGEST_QUOTE = 50;

  boolean isAbsent() {
    return value.isMissingNode() || value.isNull();
  }

  JsonField get(String name) {
    return new JsonField(path + "." + name, value.path(name));
  }

  JsonField required() throws BadInputException {
    if (isAbsent()) {
      throw new BadInputException(path + " is missing");
    }
    return this;
  }

  /** The names in an object; an absent one has none. */
  List<String> names() throws BadInputException {
    if (!isAbsent() && !value.isObject()) {
      throw refusal("is not an object");
    }
    return value.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** A misspelt name would otherwise pass for a blank, and cost the student its marks. */
  void allowOnly(List<String> known) throws BadInputException {
    for (String name : names()) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "%s has an unknown field \"%s\"; its fields are %s"
                .formatted(path, shortened(name), String.join(", ", known)));
      }
    }
  }

  /** The items of an array; an absent one has none. */
  List<JsonField> items(int most) throws BadInputException {
    if (!isAbsent() && !value.isArray()) {
      throw refusal("is not an array");
    }
    if (value.size() > most) {
      throw new BadInputException(
          "%s has %s items, and this task allows at most %s".formatted(path, value.size(), most));
    }
    return IntStream.range(0, value.size())
        .mapToObj(i -> new JsonField(path + "[" + i + "]", value.get(i)))
        .toList();
  }

  String text() throws BadInputException {
    if (!required().value.isTextual()) {
      throw refusal("is not a string");
    }
    return value.textValue();
  }

  Optional<BigInteger> number() throws BadInputException {
    if (value.isTextual()) {
      return typed(TypedValues::number);
    }
    return isAbsent() ? Optional.empty() : Optional.of(wholeNumber());
  }

  BigInteger requiredNumber() throws BadInputException {
    return number().orElseThrow(() -> new BadInputException(path + " is missing"));
  }

  /** A number that may be typed as a power, as h may. */
  Optional<BigInteger> power() throws BadInputException {
    return value.isTextual() ? typed(TypedValues::power) : number();
  }

  Optional<Set<BigInteger>> set(int most) throws BadInputException {
    if (value.isTextual()) {
      return typed(TypedValues::set);
    }
    if (isAbsent()) {
      return Optional.empty();
    }
    if (!value.isArray()) {
      throw refusal(ReadingProblem.NOT_A_SET);
    }
    Set<BigInteger> members = new HashSet<>();
    for (JsonField item : items(most)) {
      members.add(item.requiredNumber());
    }
    return Optional.of(members);
  }

  /** Takes 7.0 for 7, because data-frame libraries write a column with blanks that way. */
  private BigInteger wholeNumber() throws BadInputException {
    if (!value.isNumber()) {
      throw refusal(ReadingProblem.NOT_A_NUMBER);
    }
    BigDecimal number = value.decimalValue();
    if (number.signum() != 0 && (long) number.precision() - number.scale() > Sheet.MAX_DIGITS) {
      throw refusal(ReadingProblem.TOO_MANY_DIGITS);
    }
    BigDecimal stripped = number.stripTrailingZeros();
    if (stripped.scale() > 0) {
      throw refusal(ReadingProblem.NOT_A_NUMBER);
    }
    return stripped.toBigInteger();
  }

  private <T> T typed(Parser<T> parser) throws BadInputException {
    try {
      return parser.parse(value.textValue());
    } catch (UnreadableException e) {
      throw refusal(e.problem());
    }
  }

  private BadInputException refusal(ReadingProblem problem) {
    return refusal(problem.english());
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(path + ": " + shortened(value.toString()) + " " + cause);
  }

  static String shortened(String text) {
    return Letters.shortened(text, LONGEST_QUOTE);
  }

  private interface Parser<T> {
    T parse(String typed) throws UnreadableException;
  }
}

package shiftlab.problem;

import java.util.List;
import java.util.Optional;
import shiftlab.marking.diagnosis.Mistake;

/** One way in which a program makes one of the worksheet's mistakes. */
interface Flaw {
  Mistake mistake();

  /** A mistake that can be made in only one way. */
  record Plain(Mistake mistake) implements Flaw {}

  static <T extends Flaw> Optional<T> among(List<Flaw> flaws, Class<T> type) {
    return flaws.stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}

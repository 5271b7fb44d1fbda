package shiftlab.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 500, 20_000})
  void aMemberIsCutOutWholeWhateverItsTextsHold(int repeats) {
    Map<String, String> awkward = Map.of("typed", "}\",\"typed\":{\\ї😀\n".repeat(repeats));
    Map<String, Object> stored =
        new TreeMap<>(Map.of("number", 7, "task", Map.of("inner", awkward), "typed", awkward));
    String json = Stored.json(stored);

    assertThat(Stored.member(json, "task")).isEqualTo(Stored.json(stored.get("task")));
    assertThat(Stored.member(json, "typed")).isEqualTo(Stored.json(awkward));
    assertThatIllegalStateException().isThrownBy(() -> Stored.member(json, "inner"));
  }
}

package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MarkedSheetsTest {
  static Stream<Named<String>> sheets() throws IOException {
    try (InputStream in = MarkedSheetsTest.class.getResourceAsStream("/marked-sheets.jsonl")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> Named.of(CommandRun.parse(line).path("case").asText(), line));
    }
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void aSheetGetsItsExpectedMarks(String line) {
    JsonNode expected = CommandRun.parse(line).required("expected");
    JsonNode marks =
        CommandRun.withInput(line.getBytes(UTF_8), "check", "--marking", "cells", "-").json();
    for (String field : List.of("cells", "traceFinished", "score")) {
      assertThat(marks.get(field)).as(field).isEqualTo(expected.required(field));
    }
    if (expected.has("diagnosis")) {
      assertThat(marks.required("diagnoses").findValues("id")).contains(expected.get("diagnosis"));
    }
  }
}

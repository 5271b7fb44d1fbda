package shiftlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;

/** Checks the open page against WCAG 2.2 AA with axe-core. */
final class Axe {
  /** Describing every element that passes would take several times as long as the check. */
  private static final String RUN =
      """
      axe.run(document, {
        runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
        resultTypes: ['violations'],
      }).then(results => ({
        passes: results.passes.length,
        violations: results.violations.map(rule => `${rule.id}: ${rule.nodes[0].html} ${rule.nodes[0].failureSummary}`),
      }))
      """;

  /** A quarter of axe's time goes on parsing the same few colours again for every element. */
  private static final String REMEMBER_COLOURS =
      """
      ;{
        const {Color} = axe.commons.color;
        const parse = Color.prototype.parseString;
        const parsed = new Map();
        Color.prototype.parseString = function (text) {
          if (!parsed.has(text)) parsed.set(text, parse.call(new Color(), text));
          const {r, g, b, alpha} = parsed.get(text);
          return Object.assign(this, {r, g, b, alpha});
        };
      }
      """;

  private static final String SOURCE = source() + "\n" + REMEMBER_COLOURS;

  private Axe() {}

  private static String source() {
    try (InputStream script = Axe.class.getResourceAsStream("/axe.min.js")) {
      return new String(script.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<?> violations(ChromeDriver driver) {
    if (!(Boolean) driver.executeScript("return 'axe' in window")) {
      evaluate(driver, SOURCE);
    }
    Map<?, ?> results = (Map<?, ?>) evaluate(driver, RUN);
    assertThat((Long) results.get("passes")).as("rules that axe ran").isPositive();
    return (List<?>) results.get("violations");
  }

  private static Object evaluate(ChromeDriver driver, String script) {
    Map<String, Object> answer =
        driver.executeCdpCommand(
            "Runtime.evaluate",
            Map.of("expression", script, "awaitPromise", true, "returnByValue", true));
    assertThat(answer.get("exceptionDetails")).isNull();
    return ((Map<?, ?>) answer.get("result")).get("value");
  }
}

package shiftlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AxeIT {
  @Test
  void faintTextAndAMissingLabelAreFound() {
    try (TestSite site = new TestSite();
        Browser browser = new Browser(site.root())) {
      browser.open("/signin");
      assertThat(Axe.violations(browser.driver())).isEmpty();

      browser.script("document.querySelector('h1').style.color = '#ccc'");
      browser.script("document.querySelector('label').remove()");

      assertThat(Axe.violations(browser.driver()).toString())
          .contains("color-contrast: <h1", "label: <input");
    }
  }
}

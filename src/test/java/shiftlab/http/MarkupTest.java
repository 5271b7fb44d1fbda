package shiftlab.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class MarkupTest {
  private static String html(Markup.Source source) {
    return Markup.of(source, Messages.in(Language.EN));
  }

  @Test
  void textsAndValuesStayText() {
    String typed = "\"><b>'&ї";
    String escaped = "&quot;&gt;&lt;b&gt;&#39;&amp;ї";

    assertThat(
            html(out -> out.start("p", typed).single("input").with("value", typed).ending(typed)))
        .isEqualTo("<p class=\"%s\"><input value=\"%1$s\">%1$s</p>", escaped);
  }

  @Test
  void anAttributeWithoutAValueIsLeftOutAndAnEmptyOneIsKept() {
    assertThat(html(out -> out.start("p", null).with("id", null).with("hidden", "").end()))
        .isEqualTo("<p hidden=\"\"></p>");
  }

  @Test
  void anAttributeCannotLandInTheContent() {
    assertThatIllegalStateException()
        .isThrownBy(() -> html(out -> out.start("p", null).text("a").with("id", "b")));
  }
}

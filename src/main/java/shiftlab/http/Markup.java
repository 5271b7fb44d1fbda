package shiftlab.http;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/**
 * Writes HTML in Java, for things that a page has by the hundred, such as cells and letters. A
 * template would spend most of the page's time on them. Texts and attribute values are always
 * escaped.
 */
public final class Markup {
  /** Something that writes itself as HTML. A template inserts it with {@code th:write}. */
  @FunctionalInterface
  public interface Source {
    void writeTo(Markup out);
  }

  private final Messages messages;
  private final StringBuilder html = new StringBuilder(2048);
  private final Deque<String> open = new ArrayDeque<>();
  private boolean takesAttributes;

  private Markup(Messages messages) {
    this.messages = messages;
  }

  static String of(Source source, Messages messages) {
    Markup out = new Markup(messages);
    source.writeTo(out);
    return out.content().toString();
  }

  public String message(String key) {
    return messages.get(key);
  }

  /** Starts an element with this CSS class, if any. End it with {@link #end} or {@link #ending}. */
  public Markup start(String tag, @Nullable String style) {
    open.push(tag);
    return single(tag).with("class", style);
  }

  /** An element that has no content and no end, such as an input. */
  public Markup single(String tag) {
    content().append('<').append(tag);
    takesAttributes = true;
    return this;
  }

  /** An attribute of the element just started. A null value leaves it out. */
  public Markup with(String attribute, @Nullable String value) {
    if (!takesAttributes) {
      throw new IllegalStateException(attribute + " comes after its element's content");
    }
    if (value != null) {
      html.append(' ').append(attribute).append("=\"");
      html.append(HtmlEscape.escapeHtml4Xml(value)).append('"');
    }
    return this;
  }

  public Markup text(String text) {
    content().append(HtmlEscape.escapeHtml4Xml(text));
    return this;
  }

  /** Writes the text, and ends the element. */
  public Markup ending(String text) {
    return text(text).end();
  }

  public Markup end() {
    content().append("</").append(open.pop()).append('>');
    return this;
  }

  private StringBuilder content() {
    if (takesAttributes) {
      takesAttributes = false;
      html.append('>');
    }
    return html;
  }
}

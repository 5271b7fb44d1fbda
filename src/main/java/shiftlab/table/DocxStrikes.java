package shiftlab.table;

import java.util.Objects;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the current run of text in a DOCX file is struck through. It listens to the styles
 * first, and then to the body.
 */
final class DocxStrikes implements ZippedXml.Listener {
  static final String PART = "word/styles.xml";

  private final StrikingStyles styles = new StrikingStyles();
  private String defined = "";
  private boolean byStyle;
  private boolean byParagraph;
  private @Nullable Boolean single;
  private boolean twice;

  boolean isStruck() {
    return twice || Objects.requireNonNullElse(single, byStyle || byParagraph);
  }

  @Override
  public void begin(String name, XMLStreamReader xml) {
    switch (name) {
      case "style" -> defined = ZippedXml.attribute(xml, "styleId");
      case "basedOn" -> styles.inherit(defined, ZippedXml.attribute(xml, "val"));
      case "p" -> byParagraph = false;
      case "pStyle" -> byParagraph = styles.isStriking(ZippedXml.attribute(xml, "val"));
      case "r" -> {
        byStyle = false;
        single = null;
        twice = false;
      }
      case "rStyle" -> byStyle = styles.isStriking(ZippedXml.attribute(xml, "val"));
      case "strike" -> single = ZippedXml.isOn(xml);
      case "dstrike" -> twice = ZippedXml.isOn(xml);
      default -> {}
    }
    boolean decides = name.equals("strike") || (name.equals("dstrike") && twice);
    if (decides && !defined.isEmpty()) {
      styles.set(defined, ZippedXml.isOn(xml));
    }
  }

  @Override
  public void end(String name) {
    defined = name.equals("style") ? "" : defined;
  }
}

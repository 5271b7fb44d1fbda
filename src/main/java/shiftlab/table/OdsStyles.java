package shiftlab.table;

import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;

/** The styles of an ODS file that hide a sheet or strike text through. */
final class OdsStyles implements ZippedXml.Listener {
  static final String PART = "styles.xml";

  private final Set<String> hiding = new HashSet<>();
  private final StrikingStyles striking = new StrikingStyles();
  private String style = "";

  boolean hides(String name) {
    return hiding.contains(name);
  }

  StrikingStyles striking() {
    return striking;
  }

  @Override
  public void begin(String name, XMLStreamReader xml) {
    switch (name) {
      case "style" -> {
        style = ZippedXml.attribute(xml, "name");
        striking.inherit(style, ZippedXml.attribute(xml, "parent-style-name"));
      }
      case "table-properties" -> {
        if (ZippedXml.attribute(xml, "display").equals("false")) {
          hiding.add(style);
          ZippedXml.requireFew(hiding.size());
        }
      }
      case "text-properties" -> {
        // LibreOffice may write either of the two alone.
        String line =
            ZippedXml.attribute(xml, "text-line-through-style")
                + ZippedXml.attribute(xml, "text-line-through-type");
        if (!style.isEmpty() && !line.isEmpty()) {
          striking.set(style, !line.contains("none"));
        }
      }
      default -> {}
    }
  }

  @Override
  public void end(String name) {
    style = name.equals("style") ? "" : style;
  }
}

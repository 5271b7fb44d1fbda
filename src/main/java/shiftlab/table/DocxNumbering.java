package shiftlab.table;

import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;

/**
 * Works out the automatic numbers of a DOCX file's lists, which are not in the text of its
 * paragraphs. Only the top level of a list is counted.
 */
final class DocxNumbering implements ZippedXml.Listener {
  static final String PART = "word/numbering.xml";

  /** Lists of one definition go on counting from each other, unless one restarts. */
  private final Map<String, String> definitions = new HashMap<>();

  private final Map<String, Integer> nextByDefinition = new HashMap<>();
  private final Map<String, Integer> restarts = new HashMap<>();
  private String definition = "";
  private String list = "";
  private boolean atTopLevel;
  private int start;

  @Override
  public void begin(String name, XMLStreamReader xml) {
    String value = ZippedXml.attribute(xml, "val");
    switch (name) {
      case "abstractNum" -> definition = ZippedXml.attribute(xml, "abstractNumId");
      case "num" -> list = ZippedXml.attribute(xml, "numId");
      case "abstractNumId" -> definitions.put(list, value);
      case "lvl", "lvlOverride" -> {
        atTopLevel = ZippedXml.attribute(xml, "ilvl").equals("0");
        start = 1;
      }
      case "start" -> start = Integer.parseInt(value);
      case "numFmt" -> {
        if (atTopLevel && list.isEmpty() && value.startsWith("decimal")) {
          nextByDefinition.put(definition, start);
        }
      }
      case "startOverride" -> {
        if (atTopLevel) {
          restarts.put(list, Integer.valueOf(value));
        }
      }
      default -> {}
    }
    ZippedXml.requireFew(definitions.size() + nextByDefinition.size() + restarts.size());
  }

  /** What stands before the list's next paragraph, such as "3. ". Bullets give nothing. */
  String next(String listId) {
    String counted = definitions.getOrDefault(listId, "");
    Integer following = nextByDefinition.get(counted);
    if (following == null) {
      return "";
    }
    int number = restarts.getOrDefault(listId, following);
    restarts.remove(listId);
    nextByDefinition.put(counted, number + 1);
    return number + ". ";
  }
}

package shiftlab.table;

import static shiftlab.table.TableException.requireAtMost;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import shiftlab.table.TableException.Reason;

/**
 * Streams the XML parts of an office file, within limits on what they unpack to. It uses the ZIP
 * and XML parsers of the XLSX library, so both see the same content.
 */
final class ZippedXml implements Closeable {
  private static final int MAX_UNPACKED_MEGABYTES = 16;
  private static final int MAX_ELEMENT_BYTES = 128 * 1024;
  private static final int MAX_DEPTH = 64;

  /** The XML parser remembers every name, and slows to a halt on very many. */
  private static final int MAX_NAMES = 5000;

  /** Receives the elements of a part, by their names without a prefix. */
  interface Listener {
    void begin(String name, XMLStreamReader xml);

    default void text(String text) {}

    default void end(String name) {}

    /** Whether to skip this element and its content. */
    default boolean skips(String name) {
      return false;
    }

    /** While true, the elements that begin count towards the size of the one that holds them. */
    default boolean isGathering() {
      return false;
    }
  }

  private final ZipFile zip;
  private final XMLInputFactory parsers = new InputFactoryImpl();
  private final Set<String> names = new HashSet<>();
  private long unpackedBytes;
  private long elementStart;

  ZippedXml(byte[] file) throws IOException {
    zip = open(file);
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

  static ZipFile open(byte[] file) throws IOException {
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get();
  }

  /** The attribute of that name in any namespace, or empty text. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** An attribute that counts something, and is 1 when absent. */
  static int count(XMLStreamReader xml, String name) {
    String count = attribute(xml, name);
    return count.isEmpty() ? 1 : Math.max(1, Integer.parseInt(count));
  }

  /** An element of formatting, such as {@code <strike/>}, holds unless its value denies it. */
  static boolean isOn(XMLStreamReader xml) {
    return !Set.of("0", "false", "off").contains(attribute(xml, "val"));
  }

  /** Refuses the file once a collection that grows with it, such as its styles, is too large. */
  static void requireFew(int kept) {
    requireAtMost(kept, MAX_NAMES);
  }

  boolean has(String part) {
    return zip.getEntry(part) != null;
  }

  List<ZipArchiveEntry> parts() {
    return Collections.list(zip.getEntries());
  }

  /** A part that is not there has no elements. */
  void scan(String part, Listener listener) throws IOException, XMLStreamException {
    if (has(part)) {
      scan(zip.getEntry(part), listener);
    }
  }

  void scan(ZipArchiveEntry part, Listener listener) throws IOException, XMLStreamException {
    elementStart = unpackedBytes;
    try (InputStream content = new Metered(zip.getInputStream(part))) {
      tell(parsers.createXMLStreamReader(content), listener);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private void tell(XMLStreamReader xml, Listener listener) throws XMLStreamException {
    int depth = 0;
    int skipped = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        noteElement(xml, ++depth, listener);
        if (skipped > 0 || listener.skips(xml.getLocalName())) {
          skipped++;
        } else {
          listener.begin(xml.getLocalName(), xml);
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        if (skipped > 0) {
          skipped--;
        } else {
          listener.end(xml.getLocalName());
        }
      } else if (skipped == 0 && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        listener.text(xml.getText());
      } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
        names.add(xml.getPITarget());
      }
      requireFew(names.size());
    }
  }

  private void noteElement(XMLStreamReader xml, int depth, Listener listener) {
    requireAtMost(depth, MAX_DEPTH);
    if (!listener.isGathering()) {
      elementStart = unpackedBytes;
    }
    names.add(xml.getPrefix() + ":" + xml.getLocalName());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      names.add(xml.getAttributePrefix(i) + ":" + xml.getAttributeLocalName(i));
    }
    for (int i = 0; i < xml.getNamespaceCount(); i++) {
      names.add(xml.getNamespacePrefix(i) + "=" + xml.getNamespaceURI(i));
    }
  }

  /** Counts what really unpacks, because the sizes that a ZIP file declares can be false. */
  private final class Metered extends ProxyInputStream {
    Metered(InputStream in) {
      super(in);
    }

    @Override
    protected void afterRead(int count) {
      unpackedBytes += Math.max(count, 0);
      if (unpackedBytes > MAX_UNPACKED_MEGABYTES * 1024L * 1024) {
        throw new TableException(Reason.UNPACKS_TOO_LARGE, MAX_UNPACKED_MEGABYTES);
      }
      requireAtMost(unpackedBytes - elementStart, MAX_ELEMENT_BYTES);
    }
  }
}

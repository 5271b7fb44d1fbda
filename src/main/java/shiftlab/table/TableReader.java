package shiftlab.table;

import java.io.IOException;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamException;
import shiftlab.table.TableException.Reason;

/** Reads a table from a file or from pasted text, or throws {@link TableException}. */
public final class TableReader {
  private static final int MAX_FILE_MEGABYTES = 2;
  public static final int MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;

  private TableReader() {}

  /** Text, a workbook or a DOCX document. The content decides, since a file's name often lies. */
  public static TableFile readAll(byte[] file) {
    requireWithinLimit(file.length);
    if (Signatures.isZip(file)) {
      return orDamaged(() -> zipped(file));
    }
    return Signatures.isOldWorkbook(file) ? orDamaged(() -> OldWorkbook.read(file)) : text(file);
  }

  public static TableFile readAll(String pasted) {
    requireWithinLimit(pasted.length());
    return SeparatedText.read(pasted);
  }

  /** The libraries report a damaged part with whatever exception the damage leads to. */
  private static <T> T orDamaged(Callable<T> reading) {
    try {
      return reading.call();
    } catch (Exception e) {
      throw TableException.behind(e).orElse(new TableException(Reason.DAMAGED_WORKBOOK));
    }
  }

  private static TableFile zipped(byte[] file) throws IOException, XMLStreamException {
    try (ZippedXml zip = new ZippedXml(file)) {
      if (zip.has(WordDocument.BODY)) {
        return WordDocument.read(zip);
      }
      return Signatures.isOpenSpreadsheet(file, zip)
          ? OpenSpreadsheet.read(zip)
          : Workbooks.read(file);
    }
  }

  private static TableFile text(byte[] file) {
    Signatures.refuseForeignFile(file);
    String text = decode(file);
    Signatures.refuseMarkup(text);
    return SeparatedText.read(text);
  }

  private static void requireWithinLimit(int size) {
    if (size > MAX_FILE_BYTES) {
      throw new TableException(Reason.FILE_TOO_LARGE, MAX_FILE_MEGABYTES);
    }
  }

  private static String decode(byte[] file) {
    try {
      return TextDecoder.decodeOrWindows1251(file);
    } catch (UndecodableException e) {
      throw new TableException(
          switch (e.reason()) {
            case BINARY -> Reason.BINARY;
            case INVALID_ENCODING -> Reason.UNKNOWN_ENCODING;
          });
    }
  }
}

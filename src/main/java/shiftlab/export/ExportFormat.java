package shiftlab.export;

import java.util.Optional;
import shiftlab.http.Messages;

/** The kinds of file in which grades can be exported. */
public enum ExportFormat {
  XLSX(".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  CSV(".csv", "text/csv; charset=utf-8"),
  CSV_EXCEL("-excel.csv", "text/csv; charset=utf-8"),
  MOODLE("-moodle.csv", "text/csv; charset=utf-8"),
  CANVAS("-canvas.csv", "text/csv; charset=utf-8"),
  JSON(".json", "application/json");

  private final String fileEnding;
  private final String contentType;

  ExportFormat(String fileEnding, String contentType) {
    this.fileEnding = fileEnding;
    this.contentType = contentType;
  }

  public static Optional<ExportFormat> byId(String id) {
    return Messages.constantOf(ExportFormat.class, id);
  }

  /** The name in addresses and on the command line. */
  public String id() {
    return Messages.idOf(this);
  }

  /** Whether it is imported into another gradebook, where a blank replaces a grade. */
  public boolean isImported() {
    return this == MOODLE || this == CANVAS;
  }

  String fileName(String title, String group) {
    return stem(title, group) + fileEnding;
  }

  static String stem(String title, String group) {
    int end = title.offsetByCodePoints(0, Math.min(60, title.codePointCount(0, title.length())));
    return title.substring(0, end) + (group.isEmpty() ? "" : "-" + group);
  }

  String contentType() {
    return contentType;
  }
}

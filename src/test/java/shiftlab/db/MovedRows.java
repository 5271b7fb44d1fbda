package shiftlab.db;

/**
 * Where the newest schema keeps the rows of an older one's tables, as SQL that gives them their old
 * columns.
 */
final class MovedRows {
  private static final int ONE_TABLE_OF_ATTEMPTS = 12;

  /** The credit of a worksheet is three old columns with semicolons between. */
  private static final String SHEETS =
      """
      (SELECT *, substr(rest, 1, instr(rest, ';') - 1) AS shares, substr(rest, instr(rest, ';') + 1) AS digest
       FROM (SELECT *, content -> 'task' AS task, content -> 'typed' AS typed,
                    substr(credit, 1, instr(credit, ';') - 1) AS marked_under,
                    substr(credit, instr(credit, ';') + 1) AS rest
             FROM part_attempt LEFT JOIN part_content USING (assignment_id, student_id, part, attempt)
             WHERE part = 'worksheet'))
      """;

  /** A task whose sheet was never saved has no draft. */
  private static final String TASKS_WITH_DRAFTS =
      """
      (SELECT work.*, coalesce(texts, '{}') AS draft, coalesce(revision, 0) AS revision,
              coalesce(writer, '') AS writer, coalesce(writer_edits, 0) AS writer_edits
       FROM work LEFT JOIN (SELECT * FROM part_draft WHERE part = 'worksheet') USING (assignment_id, student_id))
      """;

  private MovedRows() {}

  static String of(String table, int version) {
    if (version >= ONE_TABLE_OF_ATTEMPTS) {
      return table;
    }
    return switch (table) {
      case "submission" -> SHEETS;
      case "work" -> TASKS_WITH_DRAFTS;
      case "answer_draft" -> otherParts("part_draft");
      case "part_attempt", "part_content" -> otherParts(table);
      default -> table;
    };
  }

  private static String otherParts(String table) {
    return "(SELECT * FROM " + table + " WHERE part <> 'worksheet')";
  }
}

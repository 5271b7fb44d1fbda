package shiftlab.roster.list;

/** What a roster's column holds. A page words it as {@code list.column.<column>}. */
public enum RosterColumn {
  IGNORED,
  NUMBER,
  NAME,
  LAST_NAME,
  FIRST_NAME,
  MIDDLE_NAME,
  GROUP,
  EMAIL,
  ID;

  boolean isName() {
    return this == NAME || this == LAST_NAME || this == FIRST_NAME || this == MIDDLE_NAME;
  }
}

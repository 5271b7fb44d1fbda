package shiftlab.signal;

import shiftlab.account.Students;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.grade.Grades;
import shiftlab.part.FurtherParts;
import shiftlab.part.worksheet.HandedInSheets;

/** What the detectors read. */
record Sources(
    Database database,
    Students students,
    StudentTasks works,
    HandedInSheets submissions,
    FurtherParts parts,
    Grades grades) {}

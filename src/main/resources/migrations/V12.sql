-- The worksheet becomes the part 'worksheet'. Its attempts and drafts join those of the other parts.

-- An attempt from paper was typed in by staff, who can withdraw it. It then keeps its row and its number.
-- The variant is 0 for a part that does not record it.
ALTER TABLE part_attempt ADD COLUMN on_paper BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE part_attempt ADD COLUMN withdrawn BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE part_attempt ADD COLUMN variant INTEGER NOT NULL DEFAULT 0;

INSERT INTO part_attempt (assignment_id, student_id, part, attempt, submitted_at, credit, fingerprint, on_paper, withdrawn, variant)
SELECT assignment_id, student_id, 'worksheet', attempt, submitted_at, marked_under || ';' || shares || ';' || digest,
       fingerprint, on_paper, withdrawn, variant
FROM submission;

INSERT INTO part_content (assignment_id, student_id, part, attempt, content)
SELECT assignment_id, student_id, 'worksheet', attempt, '{"task":' || task || ',"typed":' || typed || '}'
FROM submission;

-- No table refers to it, so nothing else goes with it.
DROP TABLE submission;

ALTER TABLE answer_draft RENAME TO part_draft;

INSERT INTO part_draft (assignment_id, student_id, part, revision, writer, writer_edits, texts)
SELECT assignment_id, student_id, 'worksheet', revision, writer, writer_edits, draft
FROM work WHERE revision > 0 OR draft <> '{}' OR writer <> '';

-- What is left of this table is the task that each student was given.
ALTER TABLE work DROP COLUMN draft;
ALTER TABLE work DROP COLUMN revision;
ALTER TABLE work DROP COLUMN writer;
ALTER TABLE work DROP COLUMN writer_edits;

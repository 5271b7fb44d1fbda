-- A paper entry that staff took back. It keeps its row and its number, and counts for nothing.
ALTER TABLE submission ADD COLUMN withdrawn BOOLEAN NOT NULL DEFAULT FALSE;

-- An override that was given before the student sent anything for its part. Where the best attempt counts, late work cannot lessen it.
ALTER TABLE override ADD COLUMN in_advance BOOLEAN NOT NULL DEFAULT FALSE;

-- The log says when each earlier override was last set.
UPDATE override SET in_advance = coalesce(
  (SELECT max(changed_at) FROM change_log
   WHERE (assignment_id, student_id, kind, subject) = (override.assignment_id, override.student_id, 'OVERRIDE', override.part)),
  9223372036854775806
) < coalesce(
  CASE WHEN part IN ('program', 'comparison', 'conclusion', 'questions', 'bracelet', 'signature', 'passwords', 'desert')
    THEN (SELECT min(submitted_at) FROM part_attempt
          WHERE (assignment_id, student_id, part) = (override.assignment_id, override.student_id, override.part))
    ELSE (SELECT min(submitted_at) FROM submission WHERE (assignment_id, student_id) = (override.assignment_id, override.student_id))
  END, 9223372036854775807);

-- An override of answers that awaited their marks was never late, and stays so.
UPDATE override SET in_advance = TRUE WHERE EXISTS (
  SELECT 1 FROM answer latest
  WHERE (assignment_id, student_id) = (override.assignment_id, override.student_id)
    AND override.part = CASE WHEN question = 0 THEN 'conclusion' ELSE 'questions' END
    AND mark IS NULL AND NOT blank
    AND attempt = (SELECT max(attempt) FROM answer
                   WHERE (assignment_id, student_id, question) = (latest.assignment_id, latest.student_id, latest.question)));

-- The signing key has a file of its own. The stored one is in downloaded backups, so it is not kept.
DROP TABLE lti_key;

-- A cell belongs to the platform's user, so that it can still be cleared once they are unlinked.
-- student_id is the line whose grade it last showed. An empty wanted asks for an empty cell.
-- handed_in_at is the time of handing in that the platform was last told, or 0.
ALTER TABLE lti_score RENAME TO old_score;
CREATE TABLE lti_score (
  activity_id INTEGER NOT NULL REFERENCES lti_activity ON DELETE CASCADE,
  user_id TEXT NOT NULL,
  assignment_id INTEGER NOT NULL REFERENCES assignment ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES student ON DELETE CASCADE,
  state TEXT NOT NULL,
  wanted TEXT NOT NULL,
  sent TEXT NOT NULL DEFAULT '',
  sent_at BIGINT NOT NULL DEFAULT 0,
  tries INTEGER NOT NULL DEFAULT 0,
  next_try_at BIGINT NOT NULL DEFAULT 0,
  fault TEXT NOT NULL DEFAULT '',
  detail TEXT NOT NULL DEFAULT '',
  handed_in_at BIGINT NOT NULL DEFAULT 0,
  PRIMARY KEY (activity_id, user_id)
);
INSERT INTO lti_score
  SELECT activity_id, user_id, assignment_id, old_score.student_id, state, wanted, sent, sent_at, tries, next_try_at, fault, detail, 0
  FROM old_score JOIN lti_student ON lti_student.id = member_id;
DROP TABLE old_score;
CREATE INDEX lti_score_by_student ON lti_score (student_id);
CREATE INDEX lti_score_due ON lti_score (state, next_try_at);

-- Students with a lower id came from a backup, and staff are yet to say whether their grades go to
-- the platform. It is 0 where there is no such question.
ALTER TABLE assignment ADD COLUMN restored_below INTEGER NOT NULL DEFAULT 0;

-- Canvas sends the variable's name for a user who has no ID.
UPDATE student SET external_id = '' WHERE external_id = '$Person.sourcedId';

-- To find who holds a task with a given text or pattern. They replace a cache.
DROP TABLE held_variant;
CREATE INDEX work_by_text ON work (assignment_id, json_extract(task, '$.text'));
CREATE INDEX work_by_pattern ON work (assignment_id, json_extract(task, '$.pattern'));

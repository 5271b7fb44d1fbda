-- A student's program that is no attempt: the last one that they tried on the sample, and the last
-- hand-in that came back to them. Only one on the sample can be waiting to run.
CREATE TABLE program_trial (
  assignment_id INTEGER NOT NULL REFERENCES assignment ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES student ON DELETE CASCADE,
  part TEXT NOT NULL,
  on_sample BOOLEAN NOT NULL,
  sent_at BIGINT NOT NULL,
  waiting BOOLEAN NOT NULL,
  content TEXT NOT NULL,
  PRIMARY KEY (assignment_id, student_id, part, on_sample)
);

-- The queue of programs to run is these two indexes.
CREATE INDEX waiting_trials ON program_trial (sent_at) WHERE waiting;
CREATE INDEX waiting_attempts ON part_attempt (submitted_at) WHERE credit = 'waiting' OR credit = 'stalled';

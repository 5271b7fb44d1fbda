-- How an assignment writes the prefix table and numbers letters, as Notation.id gives it.
ALTER TABLE assignment ADD COLUMN notation TEXT NOT NULL DEFAULT 'prefix 1 f';

-- The instructor's own words. Empty stands for the lab's usual task, in each reader's language.
ALTER TABLE assignment ADD COLUMN instructions TEXT NOT NULL DEFAULT '';

-- Which algorithm each student programs.
ALTER TABLE assignment ADD COLUMN programs TEXT NOT NULL DEFAULT 'EVEN_RABIN_KARP';

-- A student who is excused owes nothing in the assignment, and has no grade there.
ALTER TABLE allowance ADD COLUMN excused BOOLEAN NOT NULL DEFAULT FALSE;

-- The order in which a course's instructors came to it. Their rows were added in that order.
ALTER TABLE course_staff ADD COLUMN seniority INTEGER NOT NULL DEFAULT 0;
UPDATE course_staff SET seniority = rowid;

ALTER TABLE course ADD COLUMN archived BOOLEAN NOT NULL DEFAULT FALSE;

-- A hidden course in which an instructor tries a copy of an assignment as a student. It goes with that
-- assignment, and with their session. rehearsed_changes is how many changes the assignment had had by then.
ALTER TABLE course ADD COLUMN rehearsed INTEGER REFERENCES assignment ON DELETE CASCADE;
ALTER TABLE course ADD COLUMN rehearsed_in TEXT REFERENCES session ON DELETE CASCADE;
ALTER TABLE course ADD COLUMN rehearsed_changes INTEGER NOT NULL DEFAULT 0;

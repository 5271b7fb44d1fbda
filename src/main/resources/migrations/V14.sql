-- How an assignment writes the prefix table and numbers letters, as Notation.id gives it.
ALTER TABLE assignment ADD COLUMN notation TEXT NOT NULL DEFAULT 'prefix 1 f';

-- The instructor's own words. Empty stands for the lab's usual task, in each reader's language.
ALTER TABLE assignment ADD COLUMN instructions TEXT NOT NULL DEFAULT '';

-- Which algorithm each student programs.
ALTER TABLE assignment ADD COLUMN programs TEXT NOT NULL DEFAULT 'EVEN_RABIN_KARP';

-- How the worksheet is marked. Assignments from before there was a choice keep their grades.
ALTER TABLE assignment ADD COLUMN marking TEXT NOT NULL DEFAULT 'CELLS';

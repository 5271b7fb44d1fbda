-- The groups that an assignment is for, as a JSON array. An empty one means the whole course.
ALTER TABLE assignment ADD COLUMN only_groups TEXT NOT NULL DEFAULT '[]';

-- A group's own dates: all three, or none.
ALTER TABLE allowance ADD COLUMN opens_at BIGINT;
ALTER TABLE allowance ADD COLUMN due_at BIGINT;
ALTER TABLE allowance ADD COLUMN closes_at BIGINT;

-- A later closing that leaves the deadline, and so the late factor, as it is.
ALTER TABLE allowance ADD COLUMN late_until BIGINT;

-- How an assignment's points are rounded, and the least that pass, if there is such a mark.
ALTER TABLE assignment ADD COLUMN rounding TEXT NOT NULL DEFAULT 'HUNDREDTHS';
ALTER TABLE assignment ADD COLUMN pass_mark TEXT;

-- A part's override is logged in units of weight. This fraction turns them into the points of that day.
ALTER TABLE change_log ADD COLUMN points_per_weight TEXT;

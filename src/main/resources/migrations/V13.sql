-- Whether students take the defence's questions at home, as a quiz, and not in a room.
ALTER TABLE assignment ADD COLUMN defence_at_home BOOLEAN NOT NULL DEFAULT FALSE;

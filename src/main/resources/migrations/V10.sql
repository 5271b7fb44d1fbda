-- LTI. A platform is a Moodle or the like, and a user id is the platform's name for a person.

-- The site's one signing key, as a JSON Web Key.
CREATE TABLE lti_key (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  jwk TEXT NOT NULL
);

-- One key signs for all platforms, and Moodle does not check whom a signed request was meant for.
-- So no two platforms may share a client id: one could pass our request on to the other.
-- deployments is a JSON array, and refused_deployment is the last one that launched without being in it.
CREATE TABLE lti_platform (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  instructor_id INTEGER NOT NULL REFERENCES instructor,
  site TEXT NOT NULL,
  issuer TEXT NOT NULL,
  client_id TEXT NOT NULL UNIQUE,
  deployments TEXT NOT NULL,
  auth_url TEXT NOT NULL,
  token_url TEXT NOT NULL,
  keys_url TEXT NOT NULL,
  refused_deployment TEXT NOT NULL DEFAULT ''
);

-- A link for a platform's administrator. Using it sets its end to 0.
CREATE TABLE lti_invitation (
  token_hash TEXT PRIMARY KEY,
  instructor_id INTEGER NOT NULL REFERENCES instructor,
  expires_at BIGINT NOT NULL
);

CREATE TABLE lti_course (
  course_id INTEGER PRIMARY KEY REFERENCES course ON DELETE CASCADE,
  platform_id INTEGER NOT NULL REFERENCES lti_platform,
  deployment TEXT NOT NULL,
  context TEXT NOT NULL,
  title TEXT NOT NULL,
  roster_url TEXT NOT NULL,
  UNIQUE (platform_id, deployment, context)
);

-- A teacher from a platform has an account for each course, which has no password.
CREATE TABLE lti_teacher (
  course_id INTEGER NOT NULL REFERENCES lti_course ON DELETE CASCADE,
  user_id TEXT NOT NULL,
  instructor_id INTEGER NOT NULL REFERENCES instructor,
  PRIMARY KEY (course_id, user_id)
);

-- The label is what the platform called the user when they were linked.
CREATE TABLE lti_student (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  course_id INTEGER NOT NULL REFERENCES lti_course ON DELETE CASCADE,
  user_id TEXT NOT NULL,
  student_id INTEGER NOT NULL UNIQUE REFERENCES student ON DELETE CASCADE,
  label TEXT NOT NULL,
  UNIQUE (course_id, user_id)
);

-- What a platform's activity holds to name an assignment. It cannot be guessed, since whoever has it may take a copy.
ALTER TABLE assignment ADD COLUMN link_token TEXT;

-- An activity that has been opened. The line item is the address of its grade column, or empty.
CREATE TABLE lti_activity (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  linked_course INTEGER NOT NULL REFERENCES lti_course ON DELETE CASCADE,
  resource_link TEXT NOT NULL,
  assignment_id INTEGER NOT NULL REFERENCES assignment ON DELETE CASCADE,
  title TEXT NOT NULL,
  line_item TEXT NOT NULL,
  UNIQUE (linked_course, resource_link)
);

-- The queue of grades, with one row for each cell of a column. A grade is written as '7.5/10'.
-- wanted is empty while there is no complete grade, and sent until the platform has taken one.
CREATE TABLE lti_score (
  activity_id INTEGER NOT NULL REFERENCES lti_activity ON DELETE CASCADE,
  member_id INTEGER NOT NULL REFERENCES lti_student ON DELETE CASCADE,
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
  PRIMARY KEY (activity_id, member_id)
);
CREATE INDEX lti_score_by_member ON lti_score (member_id);
CREATE INDEX lti_score_by_student ON lti_score (student_id);
CREATE INDEX lti_score_due ON lti_score (state, next_try_at);

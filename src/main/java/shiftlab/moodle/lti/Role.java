package shiftlab.moodle.lti;

import java.util.List;

/** What somebody is in a platform's course. A role in the institution counts for nothing. */
public enum Role {
  TEACHER,
  STUDENT,
  /** A teacher who looks at the course as a student would. */
  TEST_STUDENT,
  OTHER;

  private static final String IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership#";

  static Role of(List<String> roles) {
    if (roles.stream().anyMatch(role -> role.endsWith("/person#TestUser"))) {
      return TEST_STUDENT;
    }
    if (roles.contains(IN_COURSE + "Instructor")) {
      return TEACHER;
    }
    return roles.contains(IN_COURSE + "Learner") ? STUDENT : OTHER;
  }

  /** Moodle's roster spells roles short. */
  static Role inRoster(List<String> roles) {
    return of(roles.stream().map(role -> role.contains(":") ? role : IN_COURSE + role).toList());
  }
}

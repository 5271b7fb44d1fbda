package shiftlab.testing.platform;

import java.util.List;

/** What a user is in a course. */
public enum StandInRole {
  TEACHER,
  ASSISTANT,
  STUDENT,
  TEST_STUDENT,
  OBSERVER,
  STUDENT_WHO_TEACHES_ELSEWHERE;

  private static final String LIS = "http://purl.imsglobal.org/vocab/lis/v2/";
  private static final String INSTRUCTOR = LIS + "membership#Instructor";
  private static final String LEARNER = LIS + "membership#Learner";

  List<String> inLaunch(boolean moodle) {
    return switch (this) {
      case TEACHER -> List.of(INSTRUCTOR);
      case ASSISTANT ->
          moodle
              ? List.of(INSTRUCTOR)
              : List.of(INSTRUCTOR, LIS + "membership/Instructor#TeachingAssistant");
      case STUDENT -> List.of(LEARNER);
      case TEST_STUDENT ->
          List.of(LEARNER, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser");
      case OBSERVER -> List.of(LIS + "membership#Mentor");
      case STUDENT_WHO_TEACHES_ELSEWHERE -> List.of(LEARNER, LIS + "institution/person#Instructor");
    };
  }

  /** Moodle's roster has short roles, and calls a non-editing teacher a learner. */
  List<String> inRoster(boolean moodle) {
    if (!moodle) {
      return inLaunch(false);
    }
    return List.of(this == TEACHER ? "Instructor" : this == OBSERVER ? "Mentor" : "Learner");
  }

  boolean graded() {
    return inLaunch(false).contains(LEARNER);
  }
}

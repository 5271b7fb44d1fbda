package shiftlab.assignment;

import java.time.Instant;
import java.time.ZonedDateTime;
import shiftlab.account.Zones;

/**
 * Someone's times in an assignment as they stand now, on the course's clock, for the fragments of
 * {@code assignment/schedule}.
 */
public record ScheduleView(Assignment assignment, Schedule schedule, Instant now) {
  Schedule.Phase phase() {
    return schedule.at(now);
  }

  /** The colour of the phase's tag. */
  String style() {
    return switch (phase()) {
      case OPEN -> "success";
      case LATE -> "warning";
      case SCHEDULED, CLOSED -> "";
    };
  }

  ZonedDateTime opens() {
    return assignment.local(schedule.opens());
  }

  ZonedDateTime due() {
    return assignment.local(schedule.due());
  }

  ZonedDateTime closes() {
    return assignment.local(schedule.closes());
  }

  String zone() {
    return Zones.nameOf(assignment.course().zone());
  }

  boolean takesLateWork() {
    return schedule.closes().isAfter(schedule.due());
  }
}

package shiftlab.assignment;

import java.time.ZoneId;
import java.util.stream.Stream;
import shiftlab.account.Zones;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;

/** The part of a form that takes an opening, a deadline and a closing. */
public final class ScheduleFields {
  private ScheduleFields() {}

  public static Schedule from(FormFields fields, Schedule initial, ZoneId zone, Messages messages) {
    fields.section(
        messages.get("assignment.times"),
        messages.get("assignment.zone", Zones.nameOf(zone))
            + " "
            + messages.get("assignment.times.help"),
        true);
    Stream.of("opens", "due", "closes")
        .forEach(name -> fields.labelled(name, messages.get("assignment.field." + name)));
    Schedule schedule =
        new Schedule(
            fields.time("opens", initial.opens(), zone),
            fields.time("due", initial.due(), zone),
            fields.time("closes", initial.closes(), zone));
    fields.require(schedule.due().isAfter(schedule.opens()), "due", "assignment.due-too-early");
    fields.require(
        !schedule.closes().isBefore(schedule.due()), "closes", "assignment.closes-too-early");
    return schedule;
  }
}

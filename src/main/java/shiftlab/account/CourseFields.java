package shiftlab.account;

import java.time.ZoneId;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;

/** A course's title and time zone, as a form takes them. */
public record CourseFields(String title, ZoneId zone) {
  private static final int MAX_TITLE = 200;

  /** For a new course. */
  public static CourseFields from(FormFields fields, Messages messages) {
    return from(fields, messages, "", Zones.KYIV);
  }

  public static CourseFields from(FormFields fields, Messages messages, String title, String zone) {
    String typed =
        fields
            .labelled("title", messages.get("course.field.title"))
            .text("title", title, MAX_TITLE);
    String chosen =
        fields
            .labelled("zone", messages.get("course.field.zone"))
            .select(
                "zone",
                zone,
                Zones.names().stream().map(name -> new Field.Choice(name, name)).toList(),
                name -> Zones.named(name).map(Zones::nameOf).orElse(name));
    return new CourseFields(typed, Zones.named(chosen).orElseThrow());
  }
}

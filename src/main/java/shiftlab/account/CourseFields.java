package shiftlab.account;

import java.time.ZoneId;
import java.util.List;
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
    fields.labelled("title", messages.get("course.field.title"));
    fields.labelled("zone", messages.get("course.field.zone"));
    String typed = fields.text("title", title, MAX_TITLE);
    List<Field.Choice> zones =
        Zones.names().stream().map(name -> new Field.Choice(name, name)).toList();
    String chosen =
        fields.select(
            "zone", zone, zones, name -> Zones.named(name).map(Zones::nameOf).orElse(name));
    return new CourseFields(typed, Zones.named(chosen).orElseThrow());
  }
}

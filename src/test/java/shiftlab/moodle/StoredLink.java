package shiftlab.moodle;

import java.net.URI;
import java.util.List;
import shiftlab.app.Wiring;
import shiftlab.moodle.lti.Launch;
import shiftlab.moodle.lti.Platform;
import shiftlab.testing.Classroom;

/** Links a course to a made-up platform in the database alone, for tests that need no launch. */
public final class StoredLink {
  private StoredLink() {}

  /** Every id that the platform gives is {@code id}, and every title is {@code title}. */
  public static void make(Wiring wiring, Classroom room, String id, String title) {
    URI address = URI.create("https://moodle.example.test");
    Platforms platforms = new Platforms(wiring.database(), wiring.clock());
    platforms.add(
        room.instructor(), new Platform(address, id, id, List.of(id), address, address, address));
    LinkedCourses courses = wiring.moodle().linkedCourses();
    courses.connect(
        room.course(),
        platforms.all().get(0),
        new Launch.Context(id, "1", title, address.toString()));
    LinkedCourse link = courses.of(room.course()).orElseThrow();
    new Activities(wiring.database(), wiring.assignments())
        .assign(link, new Launch.Resource("1", title, "", ""), room.assignment());
  }
}

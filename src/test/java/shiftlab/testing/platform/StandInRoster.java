package shiftlab.testing.platform;

import static shiftlab.testing.platform.StandInRefusal.require;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The names and roles service. */
final class StandInRoster {
  private static final String TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
  private static final int CANVAS_PAGE = 50;

  volatile String nextPageUrl;
  private final StandInSite site;

  StandInRoster(StandInSite site) {
    this.site = site;
  }

  StandInAnswer list(Request request) {
    require(request.method().equals("GET"), "the method is not GET");
    require(request.header("Accept").contains(TYPE), "Accept lacks " + TYPE);
    StandInCourse course = site.courses.get(request.id());
    if (course == null) {
      return StandInAnswer.error(404, "No such course");
    }
    Map<User, StandInRole> members = course.activeMembers();
    int most = site.moodle ? Integer.MAX_VALUE : CANVAS_PAGE;
    int asked = request.query().path("limit").asInt();
    int limit = asked > 0 ? Math.min(asked, most) : most;
    int from = request.query().path("from").asInt();
    String url = site.root + request.uri().getPath();
    ObjectNode body = StandInJson.object("id", url, "context", course.context());
    ArrayNode page = body.putArray("members");
    members.keySet().stream()
        .skip(from)
        .limit(limit)
        .forEach(user -> page.add(member(user, members.get(user))));
    String links = links(url + "?limit=" + limit + "&from=", from, limit, members.size());
    return new StandInAnswer(
        200,
        links.isEmpty()
            ? Map.of("Content-Type", TYPE)
            : Map.of("Content-Type", TYPE, "Link", links),
        body.toString());
  }

  private String links(String prefix, int from, int limit, int size) {
    List<String> links = new ArrayList<>();
    if (nextPageUrl != null || size - from > limit) {
      links.add(link(Objects.requireNonNullElse(nextPageUrl, prefix + (from + limit)), "next"));
    }
    if (!site.moodle) {
      links.add(0, link(prefix + from, "current"));
      links.add(link(prefix + 0, "first"));
      links.add(link(prefix + Math.max(0, size - 1) / limit * limit, "last"));
    }
    return String.join(",", links);
  }

  private static String link(String url, String relation) {
    return "<" + url + ">; rel=\"" + relation + "\"";
  }

  private ObjectNode member(User user, StandInRole role) {
    User shown =
        site.moodle
            ? new User(
                user.id(),
                StandInAnswer.escape(user.given()),
                StandInAnswer.escape(user.family()),
                user.email())
            : user;
    ObjectNode member = site.describe(shown).put("user_id", user.id()).put("status", "Active");
    role.inRoster(site.moodle).forEach(member.putArray("roles")::add);
    return site.moodle ? member.put("lis_person_sourcedid", "sis-" + user.id()) : member;
  }
}

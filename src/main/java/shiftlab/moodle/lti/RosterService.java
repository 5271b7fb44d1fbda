package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;

/** Reads who studies in a platform's course. */
public final class RosterService {
  static final String SCOPE =
      "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

  private static final String TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
  private static final int PAGE = 100;
  private static final int MAX_PAGES = 200;
  private static final Duration MAX_TIME = Duration.ofMinutes(2);
  private static final Pattern NEXT = Pattern.compile("<([^<>]*)>[^<]*;\\s*rel\\s*=\\s*\"?next\\b");

  private final AccessTokens tokens;
  private final Clock clock;

  public RosterService(Supplier<ToolKey> key, Clock clock) {
    tokens = new AccessTokens(SCOPE, key, clock);
    this.clock = clock;
  }

  /**
   * The active students. If any page of the list fails, the whole call fails, because a part of the
   * list would pass for the whole.
   */
  public List<Member> students(Platform platform, String rosterUrl, int most) {
    Instant deadline = clock.instant().plus(MAX_TIME);
    Map<String, Member> students = new LinkedHashMap<>();
    Optional<URI> next =
        Optional.of(
            Addresses.withQuery(
                platform.requireOwn(rosterUrl), Map.of("limit", String.valueOf(PAGE))));
    for (int pages = 1; next.isPresent(); pages++) {
      if (clock.instant().isAfter(deadline)) {
        throw new LtiException(Fault.TOO_SLOW);
      }
      PlatformClient.Answer answer = tokens.send(platform, PlatformClient.get(next.get(), TYPE));
      studentsIn(answer.json().path("members"))
          .forEach(one -> students.putIfAbsent(one.userId(), one));
      Matcher link = NEXT.matcher(String.join(",", answer.links()));
      next = link.find() ? Optional.of(platform.requireOwn(link.group(1))) : Optional.empty();
      if (students.size() > most || pages > MAX_PAGES) {
        throw new LtiException(Fault.TOO_LARGE);
      }
    }
    return List.copyOf(students.values());
  }

  private static Stream<Member> studentsIn(JsonNode members) {
    if (!members.isArray()) {
      throw new LtiException(Fault.UNREADABLE);
    }
    return members
        .valueStream()
        .filter(one -> one.path("status").asText("Active").equals("Active"))
        .filter(one -> Role.inRoster(PlatformJson.texts(one.path("roles"))) == Role.STUDENT)
        .map(
            one ->
                Member.read(
                    PlatformJson.id(one, "user_id"),
                    one,
                    PlatformJson.text(one, "lis_person_sourcedid"),
                    // Moodle escapes these for HTML, though not in a launch.
                    HtmlEscape::unescapeHtml))
        .filter(one -> !one.userId().isEmpty());
  }
}

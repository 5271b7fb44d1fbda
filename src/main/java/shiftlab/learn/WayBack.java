package shiftlab.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.Visit;

/**
 * Leads a student back from the theory and practice to the sheet that sent them there. A sheet's
 * links name it in {@code back}, and a cookie keeps that as the student goes from page to page.
 */
public final class WayBack {
  private static final String COOKIE = "shiftlab_back";
  private static final Duration KEPT = Duration.ofHours(3);
  private static final int LONGEST = 200;

  private WayBack() {}

  /** Keeps the address that the request names. A handler that only redirects calls this. */
  public static Optional<String> remember(Visit visit) {
    Optional<String> given =
        Optional.of(visit.query().text("back"))
            .filter(path -> Visit.isLocal(path) && path.length() <= LONGEST);
    given.ifPresent(path -> visit.cookies().set(COOKIE, URLEncoder.encode(path, UTF_8), KEPT));
    return given;
  }

  /** The sheet's address, for the fragment {@code learn/back}, or null. */
  public static @Nullable String of(Visit visit) {
    String kept = Form.decode(visit.cookies().get(COOKIE));
    return remember(visit).orElse(Visit.isLocal(kept) ? kept : null);
  }
}

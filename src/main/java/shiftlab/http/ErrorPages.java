package shiftlab.http;

import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.db.StorageException;

/** Turns whatever a handler throws into an answer that names the cause. */
public final class ErrorPages {
  private static final Logger LOG = LoggerFactory.getLogger(ErrorPages.class);

  private record Failure(String state) {}

  private ErrorPages() {}

  public static void answer(Visit visit, Throwable failure) {
    Refusal refusal = refusalFor(failure);
    Page page = refusal.page(visit.messages());
    if (visit.wantsJson()) {
      visit.json(HttpStatus.forStatus(page.status()), new Failure("failed"));
    } else if (failure instanceof StorageException && visit.isPost()) {
      visit.show(notSaved(visit, page));
    } else {
      visit.show(page);
    }
  }

  public static void log(Throwable failure) {
    LOG.error("A request failed", failure);
  }

  /** A page that holds what was posted, so that one press sends it again. */
  private static Page notSaved(Visit visit, Page plain) {
    try {
      return Page.of(
              "fragments/not-saved",
              visit.messages().get("site.not-saved"),
              visit.form().toResend(Set.of("code")))
          .withStatus(HttpStatus.SERVICE_UNAVAILABLE);
    } catch (Refusal unreadable) {
      return plain;
    }
  }

  private static Refusal refusalFor(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof StorageException) {
      return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "site.error.storage");
    }
    if (failure instanceof HttpResponseException response) {
      HttpStatus status = HttpStatus.forStatus(response.getStatus());
      return status == HttpStatus.NOT_FOUND
          ? Refusal.notFound()
          : new Refusal(status, "site.error.bad-request");
    }
    log(failure);
    return new Refusal(HttpStatus.INTERNAL_SERVER_ERROR, "site.error.failed");
  }
}

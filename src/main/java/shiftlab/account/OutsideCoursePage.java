package shiftlab.account;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.HiddenField;
import shiftlab.http.Page;
import shiftlab.http.Visit;

/**
 * The page for a course that the signed-in person is not in, or that does not exist. The request
 * may come from a tab that was opened before they signed in to another course, so the page says how
 * to go on, and keeps what was typed.
 */
final class OutsideCoursePage {
  /** {@code held} is the form that was sent, if one was. */
  private record View(
      String name,
      String address,
      String signIn,
      List<PlatformSite> platforms,
      @Nullable FormView held) {}

  private OutsideCoursePage() {}

  static void show(Visit visit, Person asker, String signIn, List<PlatformSite> platforms) {
    View view =
        new View(
            asker.name(), visit.address(), signIn, platforms, visit.isPost() ? held(visit) : null);
    visit.show(
        Page.of("account/outside-course", visit.messages().get("account.outside"), view)
            .withStatus(HttpStatus.NOT_FOUND));
  }

  private static FormView held(Visit visit) {
    FormFields fields = FormFields.fresh(visit.messages(), "account.field");
    fields.carry(visit.form().toResend(Set.of(Guards.RESUMED)));
    fields.carry(List.of(new HiddenField(Guards.RESUMED, "1")));
    return fields.view("account.platform.resume");
  }
}

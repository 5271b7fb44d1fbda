package shiftlab.settings;

import java.util.List;
import shiftlab.account.Guards;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.http.Route;
import shiftlab.http.Routes;

/** The routes of the forms that make and change an assignment. */
public final class SettingsRoutes {
  private static final String ASSIGNMENT = "/assignments/{assignment}";

  private SettingsRoutes() {}

  public static List<Route> routes(
      Guards guards,
      AssignmentGuards staff,
      SettingsPage settings,
      TermsPage terms,
      CopyPage copy) {
    return new Routes()
        .form("/courses/{course}/new-assignment", guards.staff(settings::create))
        .form(ASSIGNMENT + "/settings", staff.teaching(settings::edit))
        .post(ASSIGNMENT + "/release", staff.teaching(settings::release))
        .post(ASSIGNMENT + "/delete", staff.teaching(settings::delete))
        .form(ASSIGNMENT + "/terms", staff.teaching(terms::answer))
        .form(ASSIGNMENT + "/copy", staff.teaching(copy::answer))
        .list();
  }
}

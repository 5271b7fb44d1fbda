package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.util.List;
import shiftlab.account.Guards;
import shiftlab.app.Lab;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.Tool;

/** The pages through which a learning platform opens Shiftlab, and those that manage that. */
public final class LtiRoutes {
  private LtiRoutes() {}

  public static List<Route> routes(Lab lab, Guards guards, AssignmentGuards ofAssignment) {
    Arrivals arrivals = new Arrivals(lab);
    LaunchPages launches = new LaunchPages(lab, arrivals);
    ConnectPage connect = new ConnectPage(lab, arrivals);
    PlatformPages platforms = new PlatformPages(lab);
    ScoresPage scores = new ScoresPage(lab);
    return new Routes()
        .get("/lti/jwks", visit -> visit.json(HttpStatus.OK, new Platforms(lab).key().publicSet()))
        .form("/lti/register/{token}", new RegistrationPage(lab)::answer)
        .form("/lti/login", launches::login)
        .post("/lti/launch", launches::launch)
        .get("/lti/enter/{ticket}", new Entrance(lab, guards.signedIn(), arrivals)::enter)
        .form("/lti/pick/{ticket}", new PickerPage(lab, arrivals)::answer)
        .form("/lti/connect/{ticket}", guards.account(connect::answer))
        .form("/platforms", guards.account(platforms::list))
        .form("/new-platform", guards.account(platforms::add))
        .form("/platforms/{platform}", guards.account(platforms::edit))
        .post("/platforms/{platform}/deployment", guards.account(platforms::acceptDeployment))
        .post("/platforms/{platform}/remove", guards.account(platforms::remove))
        .post("/courses/{course}/disconnect", guards.owner(connect::disconnect))
        .get("/assignments/{assignment}/platform", ofAssignment.teaching(scores::show))
        .post("/assignments/{assignment}/platform", ofAssignment.teaching(scores::act))
        .list();
  }

  static Tool tool(Visit visit) {
    return new Tool(visit.absolute(""));
  }
}

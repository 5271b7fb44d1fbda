package shiftlab.testing.platform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A course, with its members and activities. */
public final class StandInCourse {
  /** The ids of the courses that this one descends from, newest first. */
  final List<String> history;

  private final StandInSite site;
  private final String id;
  private final String title;
  private final Map<User, StandInRole> roles = new LinkedHashMap<>();
  private final Set<User> suspended = new HashSet<>();
  private final List<StandInActivity> activities = new CopyOnWriteArrayList<>();

  StandInCourse(StandInSite site, String title, List<String> history) {
    this.site = site;
    this.title = title;
    this.history = history;
    id = site.newId();
  }

  public String id() {
    return id;
  }

  public User enrol(String given, String family, String email, StandInRole role) {
    return enrol(new User(site.newId(), given, family, email), role);
  }

  /** For a member, this changes the role and lifts a suspension. */
  public synchronized User enrol(User user, StandInRole role) {
    roles.put(user, role);
    suspended.remove(user);
    return user;
  }

  public synchronized void suspend(User user) {
    suspended.add(user);
  }

  /** The same activities with new links and columns, and nobody enrolled. */
  public StandInCourse copy(String newTitle) {
    StandInCourse copy =
        site.newCourse(newTitle, Stream.concat(Stream.of(id), history.stream()).toList());
    activities().forEach(one -> copy.add(one.title(), one.url, one.custom(), one.maximum()));
    return copy;
  }

  /** Those not deleted, oldest first. */
  public List<StandInActivity> activities() {
    return activities.stream().filter(one -> !one.deleted).toList();
  }

  /** A null maximum gives no grade column. */
  public StandInActivity addActivity(String name, Map<String, String> custom, Integer maximum) {
    return add(name, null, custom, maximum == null ? null : BigDecimal.valueOf(maximum));
  }

  StandInActivity add(String name, String url, Map<String, String> custom, BigDecimal maximum) {
    StandInActivity activity = new StandInActivity(site, this, name, url, custom, maximum);
    site.activities.put(activity.id, activity);
    activities.add(activity);
    return activity;
  }

  ObjectNode context() {
    return StandInJson.object("id", id, "label", title, "title", title);
  }

  synchronized Map<User, StandInRole> activeMembers() {
    Map<User, StandInRole> members = new LinkedHashMap<>(roles);
    members.keySet().removeAll(suspended);
    return members;
  }

  /** Moodle still takes a suspended student's score. */
  synchronized boolean grades(String userId) {
    return (site.moodle ? roles : activeMembers())
        .entrySet().stream()
            .anyMatch(one -> one.getKey().id().equals(userId) && one.getValue().graded());
  }
}

package shiftlab.roster;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.account.AccessCode;
import shiftlab.account.AccessCodes;
import shiftlab.account.Identity;
import shiftlab.account.Names;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.db.Database;
import shiftlab.roster.matching.GroupSpellings;
import shiftlab.roster.matching.PersonName;
import shiftlab.roster.matching.RosterPlan;

/**
 * The rules of the join link. Anyone who has the link can type any name, so they get a student of
 * the list only if that student has no code and no work yet. Otherwise they are added as somebody
 * new, and staff can merge the two.
 */
public record Joining(
    Database database,
    Students students,
    AccessCodes codes,
    StoredWork work,
    PlatformUsers platform) {
  /**
   * Gives a code to someone who says that they are {@code claim}. Empty if the course is full.
   *
   * @param formKey the same for a form that is sent twice, which so gives one code and one student
   * @param chosenId the one of the {@link #candidates} that they have said they are, or 0 for none
   */
  public Optional<AccessCodes.Slip> join(
      int courseId, Identity claim, String formKey, int chosenId) {
    AccessCode code = codeFor(courseId, claim, formKey);
    return database.write(
        () -> {
          Optional<AccessCodes.Slip> slip =
              codes
                  .holder(code)
                  .or(() -> claimOrAdd(courseId, claim, chosenId))
                  .filter(found -> !found.removed())
                  .map(found -> new AccessCodes.Slip(found, code));
          slip.ifPresent(codes::store);
          return slip;
        });
  }

  /**
   * The students to ask about: those who have this name, if the group and number point to none of
   * them.
   */
  List<Student> candidates(int courseId, Identity claim, String formKey) {
    List<Student> unclaimed = unclaimedNamesakes(courseId, claim);
    return codes.holder(codeFor(courseId, claim, formKey)).isPresent()
            || inClaimedPlace(unclaimed, claim).isPresent()
        ? List.of()
        : offered(unclaimed, claim);
  }

  private static AccessCode codeFor(int courseId, Identity claim, String formKey) {
    return AccessCode.derivedFrom(
        courseId + " " + formKey + " " + claim.name() + " " + claim.group() + " " + claim.number());
  }

  private Optional<Student> claimOrAdd(int courseId, Identity claim, int chosenId) {
    List<Student> unclaimed = unclaimedNamesakes(courseId, claim);
    return inClaimedPlace(unclaimed, claim)
        .filter(work::hasNone)
        .or(
            () ->
                offered(unclaimed, claim).stream()
                    .filter(listed -> listed.id() == chosenId)
                    .findFirst())
        .or(
            () ->
                students.addIfRoom(
                    courseId,
                    claim.inGroup(GroupSpellings.of(students.all(courseId)).spelt(claim.group())),
                    Origin.LINK));
  }

  /** A student is claimed once they have a code, or are linked to a platform's user. */
  private List<Student> unclaimedNamesakes(int courseId, Identity claim) {
    PersonName name = PersonName.of(claim.name());
    Set<Integer> linked = platform.byStudent(courseId).keySet();
    return students.withoutCode(courseId).stream()
        .filter(listed -> !linked.contains(listed.id()))
        .filter(
            listed -> {
              PersonName other = PersonName.of(listed.name());
              return name.hasFirstWordOf(other) && name.fits(other);
            })
        .toList();
  }

  /**
   * It takes two whole words, so that whoever has the link cannot read the list by guessing
   * initials.
   */
  private List<Student> offered(List<Student> unclaimed, Identity claim) {
    return PersonName.of(claim.name()).hasTwoWholeWords()
        ? unclaimed.stream().filter(work::hasNone).limit(RosterPlan.Doubt.MAX_CANDIDATES).toList()
        : List.of();
  }

  /** The one student who has the claimed group and number. */
  private static Optional<Student> inClaimedPlace(List<Student> unclaimed, Identity claim) {
    String group = Names.groupKey(claim.group());
    List<Student> placed =
        unclaimed.stream()
            .filter(one -> one.number() == claim.number())
            .filter(one -> one.group().isEmpty() || Names.groupKey(one.group()).equals(group))
            .toList();
    return placed.size() == 1 ? Optional.of(placed.get(0)) : Optional.empty();
  }
}

package shiftlab.account;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Time zones by name. Kyiv's has two spellings, and an older Java knows only one. */
public final class Zones {
  public static final String KYIV = "Europe/Kyiv";

  private static final String KIEV = "Europe/Kiev";
  private static final Set<String> KNOWN = ZoneId.getAvailableZoneIds();

  private static final Pattern OFFERED =
      Pattern.compile("UTC|(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*");

  private Zones() {}

  public static Optional<ZoneId> named(String name) {
    if (name.equals(KYIV) || name.equals(KIEV)) {
      return Optional.of(ZoneId.of(KNOWN.contains(KYIV) ? KYIV : KIEV));
    }
    return KNOWN.contains(name) ? Optional.of(ZoneId.of(name)) : Optional.empty();
  }

  public static String nameOf(ZoneId zone) {
    return zone.getId().equals(KIEV) ? KYIV : zone.getId();
  }

  public static List<String> names() {
    return KNOWN.stream()
        .filter(OFFERED.asMatchPredicate())
        .map(name -> name.equals(KIEV) ? KYIV : name)
        .distinct()
        .sorted()
        .toList();
  }
}

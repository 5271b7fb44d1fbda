package shiftlab.account;

import java.net.URI;

/** A learning platform through which people sign in. {@code product} is a name such as "Moodle". */
public record PlatformSite(String product, URI address) {
  String host() {
    return address.getRawAuthority();
  }
}

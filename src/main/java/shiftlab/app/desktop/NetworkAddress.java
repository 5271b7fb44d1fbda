package shiftlab.app.desktop;

import java.net.Inet4Address;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** One of this computer's IPv4 addresses, with the system's name for its adapter. */
public record NetworkAddress(String host, String adapter) {
  /** Adapters of virtual machines, containers and VPNs, which no phone in the room can reach. */
  private static final Pattern UNLIKELY =
      Pattern.compile(
          "(?i)virtual|vpn|docker|^(veth|br-|virbr|vbox|vmnet|vmware|u?tun|tap|wg|wireguard|tailscale)");

  /** The likeliest to be the room's network come first. */
  public static List<NetworkAddress> all() {
    List<NetworkAddress> found = new ArrayList<>();
    try {
      for (NetworkInterface adapter : NetworkInterface.networkInterfaces().toList()) {
        if (adapter.isUp()) {
          String name = Objects.requireNonNullElse(adapter.getDisplayName(), adapter.getName());
          adapter
              .inetAddresses()
              .filter(address -> address instanceof Inet4Address)
              .filter(address -> !address.isLoopbackAddress() && !address.isLinkLocalAddress())
              .forEach(address -> found.add(new NetworkAddress(address.getHostAddress(), name)));
        }
      }
    } catch (SocketException e) {
      return List.of();
    }
    return likeliestFirst(found);
  }

  static List<NetworkAddress> likeliestFirst(List<NetworkAddress> addresses) {
    return addresses.stream()
        .sorted(Comparator.comparing(address -> UNLIKELY.matcher(address.adapter()).find()))
        .toList();
  }

  @Override
  public String toString() {
    return host + " (" + adapter + ")";
  }
}

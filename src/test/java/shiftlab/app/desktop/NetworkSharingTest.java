package shiftlab.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import shiftlab.testing.Client;

/** Further loopback addresses play the room's networks. */
@EnabledOnOs(OS.LINUX)
class NetworkSharingTest {
  private static final NetworkAddress WIFI = new NetworkAddress("127.0.0.2", "wlan0");
  private static final NetworkAddress CABLE = new NetworkAddress("127.0.0.3", "eth0");

  private final Javalin app =
      Javalin.create(config -> config.routes.get("/", context -> context.result("here")))
          .start("127.0.0.1", 0);
  private final List<NetworkAddress> present = new ArrayList<>(List.of(WIFI, CABLE));
  private final NetworkSharing sharing = new NetworkSharing(app, () -> List.copyOf(present));

  @AfterEach
  void stop() {
    app.stop();
  }

  private List<String> answering() {
    return Stream.of("127.0.0.1", WIFI.host(), CABLE.host()).filter(this::answers).toList();
  }

  private boolean answers(String host) {
    try {
      return new Client("http://" + host + ":" + app.port()).get("/").body().equals("here");
    } catch (UncheckedIOException refused) {
      assertThat(refused).hasCauseInstanceOf(ConnectException.class);
      return false;
    }
  }

  @Test
  void itOpensOnTheChosenNetworkAloneAndShutsAgain() {
    assertThat(answering()).containsExactly("127.0.0.1");
    assertThat(sharing.open(null).origin()).isEqualTo("http://127.0.0.2:" + app.port());
    assertThat(answering()).containsExactly("127.0.0.1", WIFI.host());
    sharing.open(CABLE);
    assertThat(answering()).containsExactly("127.0.0.1", CABLE.host());
    sharing.close();
    assertThat(answering()).containsExactly("127.0.0.1");
  }

  @Test
  void itFollowsTheComputerToAnotherNetwork() {
    sharing.open(WIFI);
    present.clear();
    assertThat(sharing.open(WIFI).origin()).isNull();
    present.add(CABLE);

    assertThat(sharing.open(WIFI).chosen()).isEqualTo(CABLE);
    assertThat(answering()).containsExactly("127.0.0.1", CABLE.host());
  }

  @Test
  void aPortThatIsTakenThereIsReported() throws IOException {
    try (ServerSocket taken = new ServerSocket(app.port(), 1, InetAddress.getByName(WIFI.host()))) {
      NetworkSharing.State state = sharing.open(WIFI);

      assertThat(state.origin()).isNull();
      assertThat(state.failure()).contains(WIFI.host() + ":" + taken.getLocalPort());
    }
    assertThat(sharing.open(WIFI).failure()).isNull();
  }

  @Test
  void theAdaptersOfVirtualMachinesComeLast() {
    List<NetworkAddress> found =
        Stream.of(
                "docker0",
                "VirtualBox Host-Only Ethernet Adapter",
                "utun3",
                "Intel(R) Wireless-AC 9560",
                "wlp2s0")
            .map(adapter -> new NetworkAddress("127.0.0.2", adapter))
            .toList();

    assertThat(NetworkAddress.likeliestFirst(found)).startsWith(found.get(3), found.get(4));
  }
}

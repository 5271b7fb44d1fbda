package shiftlab.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shiftlab.security.Secrets;

/**
 * Serves the files of {@code static}. Pages name each by an address with a hash of its content, so
 * a browser may cache it for good. The plain address works too, but is checked at each use.
 */
public final class Assets {
  static final String FOLDER = "/static/";

  private static final int HASH_LENGTH = 10;
  private static final Pattern ADDRESS =
      Pattern.compile("((?:css/|js/)?[a-z-]+)(?:\\.([0-9a-f]{10}))?\\.(css|js|svg)");
  private static final Pattern STYLE_IMPORT = Pattern.compile("@import \"([a-z-]+\\.css)\";");
  private static final Pattern SCRIPT_IMPORT = Pattern.compile("(?<= from \"\\./)[a-z-]+\\.js");
  private static final Map<String, String> TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final Map<String, Asset> READ = new ConcurrentHashMap<>();

  private record Asset(String text, String hash) {}

  private Assets() {}

  public static Route route() {
    return Route.get(FOLDER + "<file>", Assets::serve);
  }

  /** {@code css/all.css} becomes {@code css/all.<hash>.css}. */
  static String hashed(String file) {
    int dot = file.lastIndexOf('.');
    return file.substring(0, dot + 1) + required(file).hash() + file.substring(dot);
  }

  private static void serve(Visit visit) {
    Matcher address = ADDRESS.matcher(visit.pathText("file"));
    if (!address.matches()) {
      throw Refusal.notFound();
    }
    String type = address.group(3);
    Asset asset = find(address.group(1) + "." + type).orElseThrow(Refusal::notFound);
    // A page from before an upgrade asks with an old hash. It gets the current file, marked as not
    // to be kept.
    visit.file(
        TYPES.get(type) + "; charset=utf-8",
        asset.text().getBytes(UTF_8),
        asset.hash(),
        asset.hash().equals(address.group(2)));
  }

  private static Asset required(String file) {
    return find(file).orElseThrow(() -> new IllegalArgumentException("No static file " + file));
  }

  private static Optional<Asset> find(String file) {
    Asset known = READ.get(file);
    if (known != null) {
      return Optional.of(known);
    }
    try (InputStream stored = Assets.class.getResourceAsStream(FOLDER + file)) {
      if (stored == null) {
        return Optional.empty();
      }
      String text = linked(file, new String(stored.readAllBytes(), UTF_8));
      Asset asset = new Asset(text, Secrets.hash(text).substring(0, HASH_LENGTH));
      READ.put(file, asset);
      return Optional.of(asset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Makes a file's text, and so its hash, depend on the files that it imports. A style sheet has
   * them pasted in, which saves requests, and a script names them by their hashed addresses.
   */
  private static String linked(String file, String text) {
    if (file.endsWith(".css")) {
      return STYLE_IMPORT
          .matcher(text.replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("\\n\\s+", "\n"))
          .replaceAll(found -> Matcher.quoteReplacement(required("css/" + found.group(1)).text()));
    }
    return SCRIPT_IMPORT
        .matcher(text)
        .replaceAll(found -> hashed("js/" + found.group()).substring("js/".length()));
  }
}

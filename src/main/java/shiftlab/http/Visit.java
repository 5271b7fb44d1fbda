package shiftlab.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One request and its response, as a handler sees them. A handler reads the path, the query or the
 * form, and answers with one call such as {@link #show}, {@link #redirect} or {@link #download}.
 */
public final class Visit {
  private static final String LANGUAGE = "lang";
  private static final String NOTICE = "shiftlab_notice";
  private static final Duration LANGUAGE_KEPT = Duration.ofDays(365);
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private static final Pattern LOCAL_PATH = Pattern.compile("/[a-z][\\x21-\\x7e]*");

  private final Context context;
  private final Deployment deployment;
  private final Cookies cookies;
  private final Form query;
  private Messages messages;
  private Supplier<Optional<Viewer>> viewer = Optional::empty;
  private Supplier<@Nullable Tabs> tabs = () -> null;
  private @Nullable Fragment banner;
  private boolean readOnly;
  private @Nullable Form form;
  private @Nullable Csrf csrf;
  private boolean framed;

  public Visit(Context context, Deployment deployment) {
    this.context = context;
    this.deployment = deployment;
    cookies = new Cookies(context, deployment);
    query = Form.parse(Objects.requireNonNullElse(context.queryString(), ""));
    Optional<Language> chosen = Language.byCode(query.text(LANGUAGE));
    Language language =
        chosen
            .or(() -> Language.byCode(cookies.get(LANGUAGE)))
            .orElseGet(() -> Language.preferredBy(context.header("Accept-Language")));
    messages = Messages.in(language);
    chosen.ifPresent(choice -> cookies.set(LANGUAGE, choice.code(), LANGUAGE_KEPT));
  }

  /** When the last byte of the request came, however long it has waited since. */
  public Instant arrived() {
    return Arrival.of(context).at();
  }

  /**
   * Call it before work that needs megabytes; reading a long form or one with files does so by
   * itself. Change nothing before the call, because a request that has to wait is handled again
   * from its start.
   */
  public void awaitTurnForHeavyWork() {
    HeavyWork.admit(context);
  }

  public Messages messages() {
    return messages;
  }

  /** Words the rest of this request in a {@linkplain Messages#variant variant} of its messages. */
  public void setMessages(Messages variant) {
    messages = variant;
  }

  public boolean isPost() {
    return context.method().equals(HandlerType.POST);
  }

  /** Whether the request comes from a script, which wants JSON and not a page. */
  public boolean wantsJson() {
    return "application/json".equals(context.header("Accept"));
  }

  /** The header's value, or an empty text if the request has none. */
  public String header(String name) {
    return Objects.requireNonNullElse(context.header(name), "");
  }

  public boolean hasChosenLanguage() {
    return query.has(LANGUAGE) || !cookies.get(LANGUAGE).isEmpty();
  }

  public Form query() {
    return query;
  }

  public Form form() {
    if (form == null) {
      form = FormBody.read(context);
    }
    return form;
  }

  public Cookies cookies() {
    return cookies;
  }

  public Csrf csrf() {
    if (csrf == null) {
      csrf = new Csrf(context, deployment, cookies);
    }
    return csrf;
  }

  public String clientAddress() {
    return deployment.clientAddress(context);
  }

  /** The path and query that were asked for, without the site's sub-path. */
  public String address() {
    String path = context.path().substring(basePath().length());
    return context.queryString() == null ? path : path + "?" + context.queryString();
  }

  /** A whole link to a path, at the address that the visitor uses. */
  public String absolute(String path) {
    return deployment.origin(context) + basePath() + path;
  }

  /**
   * A whole link to a path, for other people. On a shared desktop site it has the network's
   * address.
   */
  public String forOthers(String path) {
    return deployment.networkOrigin().get().map(origin -> origin + path).orElse(absolute(path));
  }

  public String pathText(String name) {
    return context.pathParam(name);
  }

  /** A number in the path; with anything else there, the page does not exist. */
  public int pathNumber(String name) {
    String text = pathText(name);
    if (!NUMBER.matcher(text).matches()) {
      throw Refusal.notFound();
    }
    return Integer.parseInt(text);
  }

  /**
   * Sets how to find who is signed in, for the page's header. It is asked only if a page is shown.
   */
  public void setViewer(Supplier<Optional<Viewer>> finder) {
    viewer = finder;
  }

  /** Puts tabs above any page that is shown. */
  public void setTabs(Supplier<@Nullable Tabs> maker) {
    tabs = maker;
  }

  /** Says that the page's forms would be refused, so that switching the language posts none. */
  public void setReadOnly() {
    readOnly = true;
  }

  boolean isReadOnly() {
    return readOnly;
  }

  /** Puts this between the masthead and any page that is shown. */
  public void setBanner(Fragment shown) {
    banner = shown;
  }

  /**
   * Lets one other site, given by its origin, show the answer in a frame. The page then has no
   * menu, so that the frame holds nothing that acts for whoever is signed in.
   */
  public void allowFrameOn(URI site) {
    allowFrameOn(List.of(site));
  }

  public void allowFrameOn(List<URI> sites) {
    framed = true;
    context.header(ContentPolicy.HEADER, ContentPolicy.framedBy(sites));
  }

  /** Allows the frame, and also lets the page's form post to another site. */
  public void allowFrameOn(URI site, URI formOrigin) {
    framed = true;
    context.header(ContentPolicy.HEADER, ContentPolicy.framedBy(site, formOrigin));
  }

  boolean isFramed() {
    return framed;
  }

  public void show(Page page) {
    Optional<Viewer> found = viewer.get();
    viewer = () -> found;
    Layout layout = new Layout(page, this, banner, tabs.get(), takeNotice());
    InputStream html =
        Arrival.of(context)
            .lane()
            .render(() -> Spool.of(out -> Templates.render(layout, page.view(), out)));
    context.header("Vary", "Accept-Language, Cookie");
    send(page.status(), "text/html; charset=utf-8", html);
    // On a shared computer, Back must not show a page with a person's work or a form's secrets.
    if (found.isEmpty() && csrf == null) {
      context.header("Cache-Control", "private, no-cache");
    }
  }

  public void text(HttpStatus status, String text) {
    send(
        status.getCode(),
        "text/plain; charset=utf-8",
        new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  public void json(HttpStatus status, Object value) {
    context.status(status).header("Cache-Control", "no-store").json(value);
  }

  /**
   * Sends a static file. Unless it is immutable, a browser asks each time whether it has changed.
   */
  void file(String contentType, byte[] bytes, String hash, boolean immutable) {
    // Javalin answers 304 for this ETag. The service worker's scope lies above its own folder.
    context
        .header("Cache-Control", immutable ? "public, max-age=31536000, immutable" : "no-cache")
        .header("Vary", "Accept-Encoding")
        .header("ETag", "\"" + hash + "\"")
        .header("Service-Worker-Allowed", basePath() + "/")
        .contentType(contentType)
        .result(bytes);
  }

  /** Sends a file to save. Any text may be its name. */
  public void download(String fileName, String contentType, byte[] bytes) {
    download(fileName, contentType, Spool.of(out -> out.write(bytes)));
  }

  /** The stream is closed once it has been sent. */
  public void download(String fileName, String contentType, InputStream content) {
    String safe = fileName.replaceAll("[^\\p{L}\\p{N}._-]+", "_");
    context.header(
        "Content-Disposition",
        "attachment; filename=\""
            + safe.replaceAll("[^\\w.-]", "_")
            + "\"; filename*=UTF-8''"
            + URLEncoder.encode(safe, UTF_8));
    send(HttpStatus.OK.getCode(), contentType, content);
  }

  /** Whether a text from a request is a path of this site, and so safe to redirect to. */
  public static boolean isLocal(String path) {
    return LOCAL_PATH.matcher(path).matches() && !path.contains("..");
  }

  public void redirect(String path) {
    sendTo(HttpStatus.SEE_OTHER, basePath() + path);
  }

  /** Redirects, and shows this message on the next page. The message takes no arguments. */
  public void redirect(String path, String noticeKey) {
    announce(noticeKey);
    redirect(path);
  }

  /** Shows this message on the next page, to which a script goes by itself. */
  public void announce(String noticeKey) {
    cookies.set(NOTICE, noticeKey, Duration.ofMinutes(1));
  }

  /** Makes the browser send this same form to another path. */
  public void repost(String path) {
    sendTo(HttpStatus.TEMPORARY_REDIRECT, basePath() + path);
  }

  /**
   * Redirects to another site. The caller must have checked that the address is a registered one.
   */
  public void leaveFor(URI address) {
    sendTo(HttpStatus.SEE_OTHER, address.toASCIIString());
  }

  private void sendTo(HttpStatus status, String location) {
    context.status(status).header("Cache-Control", "no-store").header("Location", location);
  }

  private void send(int status, String contentType, InputStream content) {
    context
        .status(status)
        .header("Cache-Control", "no-store")
        .contentType(contentType)
        .result(content);
  }

  private Layout.@Nullable Notice takeNotice() {
    String key = cookies.get(NOTICE);
    if (key.isEmpty()) {
      return null;
    }
    cookies.remove(NOTICE);
    return messages().plain(key).map(text -> Layout.Notice.of(key, text)).orElse(null);
  }

  @Nullable Viewer viewer() {
    return viewer.get().orElse(null);
  }

  /** The sub-path that the site is served under; empty at the root. */
  public String basePath() {
    return deployment.basePath();
  }

  /** This page's address in another language, relative to itself. */
  String linkIn(Language other) {
    return query.linkWith(LANGUAGE, other.code());
  }
}

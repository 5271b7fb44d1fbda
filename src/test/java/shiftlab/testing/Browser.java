package shiftlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.Alert;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.devtools.DevTools;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Wait;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium. Without it the tests fail; they are never skipped. */
public final class Browser implements AutoCloseable {
  private static final java.util.logging.Logger SELENIUM_LOG =
      java.util.logging.Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;
  private final String root;

  public Browser(String root) {
    this.root = root;
    // Selenium warns at every start that it lacks this Chromium's DevTools classes; none is used.
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(
                find(
                    "SHIFTLAB_CHROMIUM",
                    "chromium-headless-shell",
                    "chromium",
                    "chromium-browser",
                    "google-chrome"))
            .addArguments(
                "--headless=new",
                "--disable-gpu",
                // These spare the processor, and change nothing that a page can see.
                "--in-process-gpu",
                "--disable-software-rasterizer",
                "--disable-extensions",
                "--disable-features=RenderDocument,WebUIOmniboxPopup,WebUIOmniboxAimPopup",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--accept-lang=en",
                "--window-size=1100,900");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(find("SHIFTLAB_CHROMEDRIVER", "chromedriver"))
                .build(),
            options);
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
  }

  private static File find(String setting, String... names) {
    Stream<File> onPath =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)));
    return Stream.concat(Stream.ofNullable(System.getenv(setting)).map(File::new), onPath)
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    names[0] + " is not on PATH: run scripts/test, or set " + setting));
  }

  public ChromeDriver driver() {
    return driver;
  }

  /** The driver by itself sometimes returns before the page has come. */
  public void open(String path) {
    awaitPageAfter(() -> driver.get(path.startsWith("http") ? path : root + path));
  }

  /** Opens a guided task as if this browser had got so far in it. */
  public void openGuided(String task, String progress) {
    open(task);
    open(find("#guided").getDomAttribute("action").replace("done=0", progress));
  }

  public WebElement find(String css) {
    return driver.findElement(By.cssSelector(css));
  }

  public List<WebElement> all(String css) {
    return driver.findElements(By.cssSelector(css));
  }

  public WebElement field(String name) {
    return driver.findElement(By.name(name));
  }

  public String value(String name) {
    return field(name).getDomProperty("value");
  }

  public void fill(String name, String text) {
    WebElement field = field(name);
    field.clear();
    field.sendKeys(text);
  }

  /** Presses keys wherever the focus is. */
  public void type(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  public String focused() {
    return driver.switchTo().activeElement().getDomAttribute("id");
  }

  public String text() {
    return find("main").getText();
  }

  public Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  public void click(WebElement element) {
    script("arguments[0].scrollIntoView({block: 'center'})", element);
    element.click();
  }

  /** Clicks the link or button with this text, and waits for the next page. */
  public void follow(String text) {
    WebElement control =
        driver.findElement(
            By.xpath("//*[self::a or self::button][normalize-space()=\"" + text + "\"]"));
    if (!control.isDisplayed()) {
      click(find("[popovertarget]"));
    }
    awaitPageAfter(() -> click(control));
  }

  /** Presses the button that hands a draft in, and says yes. It does not wait for the answer. */
  public void confirmHandIn() {
    click(find("[name=ask]"));
    click(find("[data-hand-in]"));
  }

  public void handIn() {
    awaitPageAfter(this::confirmHandIn);
  }

  /** Sets a sheet's cells as typing would, with as many trace rows as they need. */
  public void enter(Map<String, String> fields) {
    script(
        """
        for (const [name, text] of Object.entries(arguments[0])) {
          for (let i = 0; i < 30 && name.startsWith('trace') && !document.getElementById(name); i++) {
            document.getElementById('add-row').click();
          }
          const cell = document.getElementById(name);
          cell.value = text;
          cell.dispatchEvent(new Event('input', {bubbles: true}));
        }
        """,
        fields);
  }

  /** Each match is wholly inside the window, and nothing lies over its middle. */
  public void assertInView(String... selectors) {
    for (String css : selectors) {
      assertThat(all(css)).as(css).isNotEmpty();
      for (WebElement element : all(css)) {
        assertThat(
                script(
                    """
                    const box = arguments[0].getBoundingClientRect();
                    const top = document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
                    const inside = box.top >= -1 && box.left >= -1 && box.bottom <= innerHeight + 1 && box.right <= innerWidth + 1;
                    return box.height > 0 && inside && arguments[0].contains(top) ? 'in view' : JSON.stringify(box);
                    """,
                    element))
            .as(css + " with the focus on " + focused())
            .isEqualTo("in view");
      }
    }
  }

  public void awaitDraft(String state) {
    await(() -> state.equals(find("[data-draft-state]").getDomAttribute("data-draft-state")));
  }

  public void awaitPageAfter(Runnable action) {
    script("window.left = true");
    action.run();
    await(() -> (Boolean) script("return !window.left && document.readyState === 'complete'"));
  }

  public void await(BooleanSupplier condition) {
    patiently().until(unused -> condition.getAsBoolean());
  }

  public Alert awaitAlert() {
    return patiently().until(unused -> driver.switchTo().alert());
  }

  private Wait<WebDriver> patiently() {
    return new WebDriverWait(driver, Duration.ofSeconds(40), Duration.ofMillis(50))
        .ignoring(WebDriverException.class);
  }

  /**
   * Saves the page as PDF beside the screenshots. Just after a navigation Chromium may fail to
   * print.
   */
  public byte[] savePrint(String name) {
    Map<String, Object> options = Map.of("preferCSSPageSize", true);
    Object data =
        patiently()
            .until(unused -> driver.executeCdpCommand("Page.printToPDF", options).get("data"));
    byte[] pdf = Base64.getDecoder().decode((String) data);
    save(name + ".pdf", pdf);
    return pdf;
  }

  public void devTools(String command, Map<String, Object> parameters) {
    driver.executeCdpCommand(command, parameters);
  }

  public void resize(int width, int height) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Sets a media feature, such as prefers-color-scheme. */
  public void prefer(String feature, String value) {
    devTools(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", feature, "value", value))));
  }

  /** No WCAG 2.2 AA violation, no sideways scrolling of the page, and no script or policy error. */
  public void assertSound() {
    String page = driver.getCurrentUrl();
    // Axe counts whatever happens to be half under the fixed tabs as too small a target.
    Object scrolled =
        script(
            "const top = scrollY; if (document.querySelector('.tabs')) scrollTo(0, 0); return top");
    assertThat(Axe.violations(driver)).as(page).isEmpty();
    script("scrollTo(0, arguments[0])", scrolled);
    assertThat(
            script(
                "const root = document.documentElement; return root.scrollWidth - root.clientWidth"))
        .as(
            () ->
                "overflow of "
                    + page
                    + " by "
                    + script(
                        "return [...document.querySelectorAll('main *')].find(one => one.getBoundingClientRect().right > document.documentElement.clientWidth && !one.closest('[tabindex]'))?.outerHTML.slice(0, 200)"))
        .isEqualTo(0L);
    assertThat(
            driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                // A test reloads without a gesture, where a person would be asked first.
                .filter(message -> !message.contains("'beforeunload' confirmation"))
                .filter(
                    message ->
                        message.contains("/static/")
                            || !message.contains("Failed to load resource")))
        .as(page)
        .isEmpty();
  }

  /** Saves what the window shows under target/screenshots, from where the docs take theirs. */
  public void screenshot(String name) {
    save(name + ".png", driver.getScreenshotAs(OutputType.BYTES));
  }

  private static void save(String file, byte[] bytes) {
    try {
      Files.write(Files.createDirectories(Path.of("target", "screenshots")).resolve(file), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    // Selenium would wait 4 s for a killed browser to close this connection.
    driver.maybeGetDevTools().ifPresent(DevTools::close);
    // Debian starts the headless shell from a script, and the driver would end only that script.
    Object profile =
        ((Map<?, ?>) driver.getCapabilities().getCapability("chrome")).get("userDataDir");
    ProcessHandle.current()
        .descendants()
        .filter(
            child ->
                List.of(child.info().arguments().orElse(new String[0]))
                    .contains("--user-data-dir=" + profile))
        .flatMap(ProcessHandle::descendants)
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
    driver.quit();
  }
}

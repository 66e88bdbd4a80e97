package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Opens reports in headless Chromium. */
class BrowserTest {
  /** For each chart: its title, then the number of pixels in the colour of its first curve. */
  private static final String CHARTS =
      """
      return [...document.querySelectorAll('#charts .chart')].map(element => {
        const canvas = element.querySelector('canvas');
        const top = canvas.height / 6; // below the legend
        const pixels = canvas.getContext('2d').getImageData(0, top, canvas.width, canvas.height - top).data;
        let drawn = 0;
        for (let i = 0; i < pixels.length; i += 4) drawn += pixels[i + 2] - pixels[i] > 80 ? 1 : 0;
        return [echarts.getInstanceByDom(element).getOption().title[0].text, drawn];
      });
      """;

  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeEach
  void startTheBrowser() {
    Optional<Path> chromium = Call.onPath("chromium"), driver = Call.onPath("chromedriver");
    assumeTrue(
        System.getenv("CI") != null || (chromium.isPresent() && driver.isPresent()),
        "skipped: chromium and chromedriver are not in PATH");
    if (browser == null) {
      var options = new ChromeOptions().setBinary(chromium.orElseThrow().toFile());
      options.addArguments(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--window-size=1200,900");
      if (System.getProperty("user.name").equals("root")) {
        options.addArguments("--no-sandbox");
      }
      options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
      var service =
          new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow().toFile());
      browser = new ChromeDriver(service.build(), options);
    }
  }

  @AfterAll
  static void stopTheBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run         | cam-clay-undrained          | Stress and strain; Stress path; Pore pressure",
        "run         | barcelona-wetting-collapse  | Compression; Wetting and drying; Suction path",
        "run         | liquefaction/stress-cycles  | Loops; Stress path; Pore pressure; Strain history",
        "cross-check | cjs-drained                 | Stress and strain; Stress path; Volume change",
        "calibrate   | calibration/clay            | Triaxial: q; Triaxial: eps_v",
        "envelope    | hujeux-undrained            | Response envelope",
        "sweep       | sweeps/modulus-reduction    | Modulus reduction; Damping",
        "sweep       | sweeps/cyclic-resistance    | Cyclic resistance",
        "sweep       | sweeps/strength-samples     | Strength; Strength; Friction"
      })
  void curvesAreDrawnWithoutErrorOrNetwork(String command, String example, String titles) {
    open(command, Call.ROOT.resolve("examples/" + example + ".toml"));

    List<?> charts = (List<?>) browser.executeScript(CHARTS);

    assertThat(charts)
        .<Object>map(chart -> ((List<?>) chart).get(0))
        .containsExactly((Object[]) titles.split("; ", -1));
    assertThat(charts).allMatch(chart -> (Long) ((List<?>) chart).get(1) > 500);
    assertQuiet();
  }

  @Test
  void eachRunOfACommandFileIsDrawn() {
    open("aster", Call.ROOT.resolve("examples/aster/mohr-coulomb-drained.comm"));
    assertThat((List<?>) browser.executeScript(CHARTS))
        .<Object>map(chart -> ((List<?>) chart).get(0))
        .contains("Run 1: Stress path", "Run 2: Stress path");
    assertQuiet();
  }

  @Test
  void aStateVariableIsDrawnOnDemand() {
    open("run", Call.UNDRAINED);

    browser
        .findElement(By.xpath("//select[@id='y']/option[starts-with(., 'plastic_regime')]"))
        .click();

    assertThat(
            browser.executeScript(
                "return echarts.getInstanceByDom(document.getElementById('chosen')).getOption().series[0].data.at(-1)"))
        .isEqualTo(List.of(12L, 2L));
    assertQuiet();
  }

  @Test
  void aPlotZoomsAndIsSavedAsAPicture() {
    open("run", Call.UNDRAINED);
    WebElement chart = browser.findElement(By.className("chart"));
    browser.executeScript(
        "HTMLAnchorElement.prototype.dispatchEvent = function () { window.saved = this.href; }");
    // The buttons stand in the top right corner, 25 pixels apart; offsets are from the centre.
    int right = chart.getSize().width / 2 - 32, top = 12 - chart.getSize().height / 2;

    new Actions(browser)
        .moveToElement(chart, right - 50, top)
        .click()
        .moveToElement(chart, -50, -50)
        .clickAndHold()
        .moveByOffset(100, 100)
        .release()
        .moveToElement(chart, right, top)
        .click()
        .perform();

    String zoom = "return echarts.getInstanceByDom(arguments[0]).getOption().dataZoom[0].start";
    assertThat(((Number) browser.executeScript(zoom, chart)).doubleValue()).isBetween(20.0, 50.0);
    assertThat(browser.executeScript("return window.saved"))
        .asString()
        .startsWith("data:image/png");
    assertQuiet();
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    String title = "=<b>bold</b></script><script>window.injected = 1</script>";
    String text =
        Files.readString(Call.ROOT.resolve("examples/sweeps/strength-samples.toml"))
            .replaceFirst("title = .*", "title = '" + title + "'")
            .replace("samples = 1000", "samples = 3\n'initial.pressure' = ['100 kPa', '200 kPa']");
    // A unit is the user's text too, and goes into the plots' own labels.
    String unit = text.replace("00 kPa'", "00 </script><b>'");
    open("sweep", Files.writeString(folder.resolve("unit.toml"), unit));
    assertThat(browser.findElement(By.id("x")).getText()).contains("</script><b>");
    for (String command : List.of("run", "sweep")) {
      open(command, Files.writeString(folder.resolve("=<b>a.toml"), text));
      new Actions(browser).moveToElement(browser.findElement(By.className("chart"))).perform();

      assertThat(browser.findElement(By.className("tooltip")).getDomProperty("textContent"))
          .contains(": ");
      assertThat(browser.getTitle()).isEqualTo(title);
      assertThat(browser.findElement(By.tagName("body")).getText()).contains(title, "=<b>a.toml");
      assertThat(browser.findElements(By.tagName("b"))).isEmpty();
      assertThat(browser.executeScript("return window.injected")).isNull();
      assertQuiet();
    }
  }

  private void open(String command, Path file) {
    boolean fit = command.equals("calibrate");
    Call.in(folder, command, file.toString(), fit ? "--out" : "--html", fit ? "." : "report.html")
        .exits(0);
    browser
        .manage()
        .logs()
        .get("performance"); // Drops what the browser's own start page asked for.
    browser.get(folder.resolve("report.html").toUri().toString());
  }

  private static void assertQuiet() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(browser.manage().logs().get("performance").getAll())
        .map(LogEntry::getMessage)
        .filteredOn(event -> event.contains("\"Network.requestWillBeSent\""))
        .anyMatch(event -> event.contains("\"url\":\"file:"))
        .noneMatch(event -> event.matches("(?s).*\"url\":\"(http|ws).*"));
  }
}

package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.PlugIn;

class PlugInTest {
  private static final Path EXAMPLE = Call.ROOT.resolve("examples/plug-in");
  private static final Path SOURCE =
      EXAMPLE.resolve("src/main/java/org/example/DruckerPrager.java");
  private static final Path RESOURCES = EXAMPLE.resolve("src/main/resources");
  private static final String JAR = "target/drucker-prager.jar";
  private static final List<Law> BUILT_IN = Laws.all();

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compileTheExample() throws Exception {
    compile(SOURCE, classes);
  }

  @BeforeEach
  void packTheExample() throws IOException {
    pack(JAR, classes, RESOURCES);
    for (String file : List.of("triaxial.toml", "fit.toml")) {
      Files.copy(EXAMPLE.resolve(file), folder.resolve(file));
    }
  }

  @AfterEach
  void noLawIsLeftBehind() {
    assertThat(Laws.all()).isEqualTo(BUILT_IN);
  }

  @Test
  void theHowToRunsAsWritten() throws IOException {
    Page page = Page.of("docs/add-a-law.md");
    assertThat(Files.readString(SOURCE)).containsIgnoringWhitespaces(page.blocks("java").get(0));
    assertThat(page.runCommands(folder, 0)).isEqualTo(5);
  }

  @Test
  void theExampleAsksForThisVersion() throws IOException {
    String version = Call.in(folder, "--version").out().replace("soilpoint", "").strip();
    assertThat(EXAMPLE.resolve("pom.xml")).content().contains("<version>" + version + "<");
  }

  /** q = (M p0 + k)/(1 - M/3); the plastic strains obey eps_v = -N eps_q = eps_a N/(N/3 - 1). */
  @ParameterizedTest
  @ValueSource(strings = {"point", "fe"})
  void bothSolversMeetTheClosedForm(String solver) throws IOException {
    String csv = call(JAR, "run triaxial.toml --csv - --solver " + solver).exits(0).out();
    double E = 50e6, nu = 0.3, M = 1.2, N = 0.3, q = (M * 100e3 + 15e3) / (1 - M / 3);
    double shear = (0.02 - q / E) / (1 - N / 3);
    assertThat(1e3 * Call.last(csv, "q [kPa]")).isCloseTo(q, within(1e-8 * q));
    assertThat(Call.last(csv, "plastic_shear_strain")).isCloseTo(shear, within(1e-10));
    assertThat(Call.last(csv, "eps_v")).isCloseTo(q * (1 - 2 * nu) / E - N * shear, within(1e-10));
  }

  @Test
  void theFitGivesBackTheParameters() throws IOException {
    call(JAR, "run triaxial.toml --csv results/triaxial.csv").exits(0);
    var json = JSON.std.mapFrom(call(JAR, "calibrate fit.toml --json").exits(0).out());
    Map.of("young_modulus", 50e6, "poisson_ratio", 0.3, "friction_slope", 1.2, "dilatancy", 0.3)
        .forEach(
            (name, value) ->
                assertThat(CalibrateTest.fitted(json, name))
                    .isCloseTo(value, withinPercentage(0.1)));
  }

  @Test
  void aNewCaseRunsAndSweeps() throws IOException {
    String text = call(JAR, "new triaxial --law drucker-prager").exits(0).out();
    Files.writeString(
        folder.resolve("new.toml"), text + "[sweep]\n'material.friction_slope' = [1.2, 1.5]\n");
    assertThat(Call.last(call(JAR, "sweep new.toml --csv -").exits(0).out(), "final_p [kPa]"))
        .isCloseTo(100 + (1.5 * 100 + 15) / (1 - 1.5 / 3) / 3, within(1e-3));
  }

  @Test
  void jarsAddUpOnBothSidesOfTheCommand() throws Exception {
    variant("\"drucker-prager\"", "\"other-cone\"");
    assertThat(call(JAR, "laws --laws variant.jar").exits(0).out())
        .contains("drucker-prager", "other-cone", "mohr-coulomb");
    assertThat(call(JAR, "laws --laws ./" + JAR + " --laws " + JAR).exits(0).out())
        .containsOnlyOnce("drucker-prager");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run triaxial.toml", "calibrate fit.toml", "laws drucker-prager"})
  void anUnknownLawPointsToTheOption(String command) {
    assertThat(Call.in(folder, command.split(" ", -1)).exits(2).err())
        .contains("unknown law 'drucker-prager'", "--laws FILE.jar");
  }

  @Test
  void aLawStaysWhileAnyPlugInHoldsIt() throws Exception {
    URL[] jar = {folder.resolve(JAR).toRealPath().toUri().toURL()};
    try (var loader = new URLClassLoader(jar, Law.class.getClassLoader());
        PlugIn first = Laws.add(loader)) {
      Laws.add(folder.resolve(JAR)).close();
      Law law = Laws.named("drucker-prager");
      assertThat(first.laws()).containsExactly(law);
      // A default method that the wrapper missed would hide the plug-in's own.
      Model model = Material.of(law, law.declaration().examples().get(0).parameters()).model();
      assertThat(model.getClass().getMethods()).noneMatch(method -> method.isDefault());
    }
  }

  @Test
  void aFileThatGivesNoLawIsRefused() throws IOException {
    pack("bare.jar", classes);
    pack("hollow.jar", RESOURCES);
    Path later = folder.resolve("later");
    byte[] code = Files.readAllBytes(classes.resolve("org/example/DruckerPrager.class"));
    code[7] = 127; // the major version of the class file
    Files.write(
        Files.createDirectories(later.resolve("org/example")).resolve("DruckerPrager.class"), code);
    pack("later.jar", later, RESOURCES);
    Files.copy(folder.resolve(JAR), folder.resolve("copy.jar"));
    Map.of(
            "absent.jar", "there is no such file",
            "target", "a folder, not a jar",
            "fit.toml", "not a jar file",
            "bare.jar", "no law in it: META-INF/services/org.soilpoint.law.Law is missing",
            "hollow.jar", "cannot load a law: Provider org.example.DruckerPrager not found",
            "later.jar", "cannot load a law: it was compiled for a later Java",
            "copy.jar", "the id 'drucker-prager' is already taken by org.example.DruckerPrager")
        .forEach(
            (file, message) ->
                assertThat(call(JAR, "laws --laws " + file).exits(2).err())
                    .contains(file + ": " + message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"drucker-prager\" | \"cam-clay\" | 'cam-clay' is already taken by a built-in law",
        "\"dilatancy\" | \"intercept\" | declares intercept twice at DruckerPrager.java:",
        "(DILATANCY, 0.3) | (DILATANCY, 3) | refuses its own example 'a dense sand': dilatancy = 3"
      })
  void aWrongDeclarationIsRefused(String good, String bad, String message) throws Exception {
    variant(good, bad);
    Call call = call("variant.jar", "laws");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("variant.jar", message);
  }

  @Test
  void checkLawCatchesAReturnThatEndsInsideTheSurface() throws Exception {
    variant("f / (3 * G + K * M * N)", "f / (3 * G)");
    assertThat(call("variant.jar", "check-law triaxial.toml").exits(1).out())
        .containsPattern("FAILED: .*admissibility");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(new double[0])[0] | threw java.lang.ArrayIndexOutOfBoundsException",
        "Double.NaN | gave a stress or a variable that is not finite"
      })
  void aFaultyLawIsNamed(String fault, String message) throws Exception {
    call(JAR, "run triaxial.toml --csv results/triaxial.csv").exits(0);
    variant("(qTrial - q) / (3 * G)", fault);
    Files.writeString(
        folder.resolve("sweep.toml"),
        Files.readString(folder.resolve("triaxial.toml"))
            + "[sweep]\n'initial.pressure' = [50, 100]\n");
    // Within these bounds every trial of the fit yields.
    Files.writeString(
        folder.resolve("fit.toml"),
        Files.readString(folder.resolve("fit.toml")).replace("\"10 MPa\"", "\"100 MPa\""));
    for (String command :
        List.of(
            "run triaxial.toml --csv -",
            "run triaxial.toml --csv - --solver fe",
            "cross-check triaxial.toml",
            "check-law triaxial.toml",
            "sweep sweep.toml --csv -",
            "calibrate fit.toml")) {
      Call call = call("variant.jar", command);
      assertThat((call.out() + call.err()).replace(folder + File.separator, ""))
          .as(command)
          .contains("the plug-in law 'drucker-prager' (variant.jar) " + message)
          .doesNotContain("a fault in soilpoint");
      if (!command.startsWith("sweep")) {
        assertThat(call.status()).as(command).isNotZero();
      }
    }
  }

  private Call call(String jar, String command) {
    return Call.in(folder, ("--laws " + jar + " " + command).split(" ", -1));
  }

  /** Builds variant.jar from the example with one change. */
  private void variant(String old, String replacement) throws Exception {
    String text = Files.readString(SOURCE);
    assertThat(text).contains(old);
    Path source =
        Files.writeString(folder.resolve("DruckerPrager.java"), text.replace(old, replacement));
    compile(source, Files.createDirectory(folder.resolve("variant")));
    pack("variant.jar", folder.resolve("variant"), RESOURCES);
  }

  /** Compiles against the module, so that only what it exports can be used. */
  private static void compile(Path source, Path output) throws Exception {
    String modules =
        location(Law.class)
            + File.pathSeparator
            + location(org.jspecify.annotations.Nullable.class);
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-Xlint:all",
                "-Werror",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                output.toString(),
                "-p",
                modules,
                "--add-modules",
                "org.soilpoint.laws",
                "-d",
                output.toString(),
                source.toString());
    assertThat(status).as(messages.toString(UTF_8)).isZero();
  }

  private static Path location(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private void pack(String name, Path... roots) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Path root : roots) {
        try (var files = Files.walk(root)) {
          for (Path file : files.filter(Files::isRegularFile).toList()) {
            jar.putNextEntry(new JarEntry(root.relativize(file).toString().replace('\\', '/')));
            Files.copy(file, jar);
          }
        }
      }
    }
  }
}

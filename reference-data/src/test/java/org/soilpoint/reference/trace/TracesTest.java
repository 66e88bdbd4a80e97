package org.soilpoint.reference.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.cube.run.CrossCheck;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.reference.Resources;

class TracesTest {
  private static final Path TRACES = Resources.rootOf(TracesTest.class).resolve("traces");

  @TempDir Path folder;

  static List<Trace> traces() {
    return Trace.readAll(TRACES);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("traces")
  void theLawReproducesTheTrace(Trace trace) {
    assertThat(Gap.of(trace, false)).allMatch(Gap::passed);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("traces")
  void pointAndCubeAgreeOnItsPath(Trace trace) {
    CrossCheck check = CrossCheck.of(trace.toCase(), CubeSettings.defaults());

    assertThat(check.cube().outcome().stop()).isEmpty();
    assertThat(check.largestGap()).as("%s", check).isLessThan(1e-6);
    assertThat(check.rows()).isEqualTo(trace.rows() - 1);
  }

  @Test
  void anotherSoilMissesStressAndState() throws IOException {
    assertThat(missed("\"friction_angle\": 30.0", "\"friction_angle\": 31.0"))
        .containsExactly("stress", "plastic_volumetric_strain", "plastic_deviatoric_strain");
  }

  @Test
  void initialStateAndExceptionsAreRead() throws IOException {
    String shifted = "\"initial_state\": {\"plastic_deviatoric_strain\": 1e-4}";
    String allowed = ", \"state_tolerance_by_column\": {\"plastic_deviatoric_strain\": 0.1}";
    assertThat(missed("\"initial_state\": {}", shifted))
        .containsExactly("plastic_deviatoric_strain");
    assertThat(missed("\"initial_state\": {}", shifted + allowed)).isEmpty();
  }

  private List<String> missed(String original, String changed) throws IOException {
    Path home = TRACES.resolve("mohr-coulomb"), json = folder.resolve("a.json");
    Files.writeString(
        json, Files.readString(home.resolve("plane-strain.json")).replace(original, changed));
    Files.writeString(folder.resolve("a.csv"), Files.readString(home.resolve("plane-strain.csv")));
    return Gap.of(Trace.read(json), false).stream()
        .filter(g -> !g.passed())
        .map(Gap::quantity)
        .toList();
  }
}

package org.soilpoint.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilpoint.cube.Cube;
import org.soilpoint.cube.run.CrossCheck;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.CaseFile;
import org.soilpoint.point.Driver;
import org.soilpoint.result.Stop;

class HujeuxPublishedTest {
  /** Without the published change of tensile_shift, the load has a maximum just after 56 s. */
  @Test
  void theCubeStopsAtTheFirstFlow() {
    Path file = Catalogue.builtIn().select(List.of("WTNV134-A")).get(0).models().get(0).caseFile();
    Case published = CaseFile.read(file).toCase();
    Case test =
        published.withStages(
            published.stages().stream().map(s -> s.withMaterialChanges(Map.of())).toList());

    CrossCheck check = CrossCheck.of(test, CubeSettings.defaults());

    Stop stop = check.cube().outcome().stop().orElseThrow();
    assertThat(stop.message()).contains("does not follow a flow");
    assertThat(stop.time()).isBetween(56.0, 56.1);
    assertThat(check.largestGap()).isLessThan(1e-6);
    assertThat(new Cube().run(test, row -> {}).stop().orElseThrow().time()).isBetween(56.0, 56.1);
  }

  /** The counts are those of an independent prototype of the driver and the law. */
  @ParameterizedTest
  @CsvSource({
    "WTNV133-A, 210",
    "WTNV133-B, 210",
    "WTNV134-A, 800",
    "SSNV197-A, 340",
    "SSNV204-A, 900",
    "SSNV204-C, 200"
  })
  void thePublishedStepsTakeFewLawCalls(String id, long calls) {
    Path file = Catalogue.builtIn().select(List.of(id)).get(0).models().get(0).caseFile();

    var work = new Driver().run(CaseFile.read(file).toCase()).outcome().work();

    assertThat(work.lawCalls()).isCloseTo(calls, withinPercentage(25));
  }
}

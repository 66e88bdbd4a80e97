package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilpoint.experiment.Case;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Law;
import org.soilpoint.law.Material;
import org.soilpoint.law.Model;
import org.soilpoint.law.Parameters;
import org.soilpoint.law.State;
import org.soilpoint.law.Status;
import org.soilpoint.point.CaseFile;

class CheckLawTest {
  @ParameterizedTest
  @MethodSource("org.soilpoint.cli.CubeCommandsTest#examples")
  void everyExamplePasses(Path example) {
    Call call = Call.in(Call.ROOT, "check-law", example.toString());

    assertThat(call.out()).contains("No check failed.").doesNotContain("skipped");
    call.exits(0);
  }

  @Test
  void aLawThatReturnsItsElasticTangentIsCaught() {
    Case test = CaseFile.read(Call.UNDRAINED).toCase();
    Material faulty = Material.of(new Faulty(test.material().law()), test.material().values());
    var out = new ByteArrayOutputStream();
    var terminal = new Terminal(out, new PrintStream(out, true, UTF_8), Call.ROOT);

    int status = new CheckLawCommand(terminal).check(test.withMaterial(faulty));

    assertThat(status).isEqualTo(1);
    assertThat(out.toString(UTF_8)).endsWith("FAILED: tangent\n");
  }

  private record Faulty(Law sound) implements Law {
    @Override
    public Declaration declaration() {
      return sound.declaration();
    }

    @Override
    public Model model(Parameters parameters) {
      return new ElasticTangent(sound.model(parameters));
    }
  }

  private record ElasticTangent(Model sound) implements Model {
    @Override
    public Integrator integrator(double tolerance) {
      Integrator integrator = sound.integrator(tolerance);
      return (old, strain, suction, next, tangent) -> {
        Status status = integrator.integrate(old, strain, suction, next, null);
        if (tangent != null) {
          elasticStiffness(next, tangent.byStrain());
        }
        return status;
      };
    }

    @Override
    public void elasticStiffness(State state, double[] stiffness) {
      sound.elasticStiffness(state, stiffness);
    }
  }
}

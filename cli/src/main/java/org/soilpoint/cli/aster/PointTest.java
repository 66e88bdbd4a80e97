package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Initial;
import org.soilpoint.wording.Words;

/** SIMU_POINT_MAT: translates it to a case, runs that on the driver, and returns its table. */
final class PointTest {
  private final CommandFile file;
  private final Keywords command;
  private final Behaviour behaviour;
  private final double[] times;

  PointTest(CommandFile file, Keywords command) {
    this.file = file;
    this.command = command;
    command.ignore("RECH_LINEAIRE", "SUIVI_DDL");
    command.refuse("AFFE_VARC", "soilpoint's laws know no temperature or drying");
    Keywords axes = command.group("MASSIF");
    for (String key : List.of("ANGL_REP", "ANGL_EULER")) {
      if (axes.has(key) && Arrays.stream(axes.reals(key)).anyMatch(angle -> angle != 0)) {
        axes.refuse(key, "the material's axes cannot be turned");
      }
    }
    behaviour = Behaviour.read(command);
    times = Increment.read(command);
  }

  Table run() {
    boolean element = command.choice("SUPPORT", "POINT", "ELEMENT").equals("ELEMENT");
    command.choice("MODELISATION", "3D");
    if (element && command.real("ANGLE", 0) != 0) {
      command.refuse("ANGLE", "with SUPPORT='ELEMENT', only 0 is");
    }
    IntPredicate archived = Increment.archived(command.group("ARCHIVAGE"), times);
    var table = new PointTable(command, behaviour, file.simulator().listedSteps());
    var loads = new Loads(file, command, times);
    Initial initial = initial();
    command.finish();

    double[] elapsed = Arrays.stream(times).skip(1).map(time -> time - times[0]).toArray();
    Case test =
        Case.of(behaviour.material(), initial)
            .withTitle("SIMU_POINT_MAT of line " + command.line())
            .withStrainLimit(Math.max(1, 2 * loads.largestStrain()))
            .then(file.simulator().path(loads.conditions(), elapsed));
    Simulation simulation = file.simulator().run(test);
    file.listener().translated(new CaseText(test, times));
    simulation
        .outcome()
        .stop()
        .ifPresent(
            stop -> {
              throw new CommandFile.Stopped(
                  "SIMU_POINT_MAT did not reach INST = %s. Counting time from its first instant, %s"
                      .formatted(
                          Words.number(
                              times[Math.min(simulation.listed().size(), times.length - 1)]),
                          stop.message()));
            });
    simulation.outcome().flows().stream()
        .limit(1)
        .forEach(
            flow ->
                file.warn(
                    command.line(),
                    "the load passed through a maximum at INST = "
                        + Words.number(times[0] + flow.time(), 6)
                        + ", and the strain jumped"));
    return table.of(test, simulation, times, element ? archived : row -> true);
  }

  private Initial initial() {
    Keywords stress = command.group("SIGM_INIT"),
        strain = command.group("EPSI_INIT"),
        variables = command.group("VARI_INIT");
    Initial initial =
        Initial.ofStress(
            Behaviour.STRESSES.stream().mapToDouble(key -> stress.real(key, 0)).toArray());
    if (command.has("EPSI_INIT")) {
      initial = initial.withStrain(Behaviour.STRAINS.stream().mapToDouble(strain::real).toArray());
    }
    int count = behaviour.variables().count();
    double[] values = command.has("VARI_INIT") ? variables.reals("VALE") : new double[count];
    if (values.length != count) {
      throw variables.error(
          "VALE",
          "has "
              + values.length
              + " values, but this relation has "
              + count
              + " internal variables");
    }
    return behaviour.variables().start(initial, values);
  }
}

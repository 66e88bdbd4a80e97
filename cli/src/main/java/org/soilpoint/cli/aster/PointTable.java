package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilpoint.cli.python.Value;
import org.soilpoint.experiment.Case;
import org.soilpoint.law.Integrator;
import org.soilpoint.law.Status;
import org.soilpoint.law.Tangent;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.RowReader;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.result.Row;

/** The table of SIMU_POINT_MAT. */
final class PointTable {
  /** The share of a step by which the loading is continued, to find a refined row's tangent. */
  private static final double PROBE = 1e-6;

  private final Behaviour behaviour;
  private final boolean listedSteps, byLine, withTangent;
  private final List<String> variables;

  PointTable(Keywords command, Behaviour behaviour, boolean listedSteps) {
    this.behaviour = behaviour;
    this.listedSteps = listedSteps;
    byLine = command.choice("FORMAT_TABLE", "CMP_COLONNE", "CMP_LIGNE").equals("CMP_LIGNE");
    withTangent = command.choice("OPER_TANGENT", "NON", "OUI").equals("OUI");
    int count =
        Math.min(
            command.integer("NB_VARI_TABLE", Integer.MAX_VALUE), behaviour.variables().count());
    if (count < 0) {
      throw command.error("NB_VARI_TABLE", "must not be negative");
    }
    variables = IntStream.rangeClosed(1, count).mapToObj(v -> "V" + v).toList();
  }

  Table of(Case test, Simulation simulation, double[] times, IntPredicate kept) {
    int[] rows = IntStream.range(0, times.length).filter(kept).toArray();
    Set<String> placeholders = behaviour.variables().placeholders();
    if (byLine) {
      return new Table("", byLine(simulation.listed(), times, rows), placeholders);
    }
    List<Table.Column> columns = new ArrayList<>(List.of(column("INST", rows, row -> times[row])));
    for (String name :
        Stream.of(Behaviour.STRAINS, Behaviour.STRESSES, List.of("TRACE", "VMIS"), variables)
            .flatMap(List::stream)
            .toList()) {
      ToDoubleFunction<Row> value = behaviour.column(name).orElseThrow();
      columns.add(column(name, rows, row -> value.applyAsDouble(simulation.listed().get(row))));
    }
    if (withTangent) {
      List<double[]> tangents = tangents(test, simulation.listed());
      IntStream.range(0, 36)
          .forEach(
              k ->
                  columns.add(
                      column("K" + (k / 6 + 1) + (k % 6 + 1), rows, row -> tangents.get(row)[k])));
    }
    columns.add(column("NB_ITER", rows, row -> simulation.steps().get(row)));
    return new Table("", columns, placeholders);
  }

  private List<Table.Column> byLine(List<Row> listed, double[] times, int[] rows) {
    List<Value> instants = new ArrayList<>(),
        kinds = new ArrayList<>(),
        names = new ArrayList<>(),
        values = new ArrayList<>();
    for (int row : rows) {
      List<String> invariants = row == 0 ? List.of() : List.of("VMIS", "TRACE");
      for (var kind :
          List.of(
              Map.entry("EPSI", Behaviour.STRAINS),
              Map.entry("SIGM", Behaviour.STRESSES),
              Map.entry("SIEQ", invariants),
              Map.entry("VARI", variables))) {
        for (String name : kind.getValue()) {
          instants.add(new Value.Real(times[row]));
          kinds.add(new Value.Text(kind.getKey()));
          names.add(new Value.Text(name));
          values.add(
              new Value.Real(
                  behaviour.column(name).orElseThrow().applyAsDouble(listed.get(row)) + 0.0));
        }
      }
    }
    return List.of(
        new Table.Column("INST", Table.Type.R, instants),
        new Table.Column("GRANDEUR", Table.Type.K8, kinds),
        new Table.Column("CMP", Table.Type.K8, names),
        new Table.Column("VALEUR", Table.Type.R, values));
  }

  /** That of the step itself if the steps are the listed ones; otherwise, of its continuation. */
  private List<double[]> tangents(Case test, List<Row> listed) {
    var plan = new Plan(test);
    var reader = new RowReader(plan);
    Specimen before = plan.initialSpecimen(), now = plan.initialSpecimen();
    Integrator law = test.material().model().integrator(plan.stages().get(0).tolerance());
    List<double[]> tangents = new ArrayList<>(List.of(new double[36]));
    test.material().model().elasticStiffness(before.state, tangents.get(0));
    for (Row row : listed.subList(1, listed.size())) {
      reader.read(row, now);
      double[] step =
          IntStream.range(0, 6)
              .mapToDouble(i -> (listedSteps ? 1 : PROBE) * (now.strain[i] - before.strain[i]))
              .toArray();
      var tangent = new Tangent();
      Status status =
          law.integrate(listedSteps ? before.state : now.state, step, 0, now.state.copy(), tangent);
      if (!status.succeeded()) {
        throw new CommandFile.Stopped(
            "OPER_TANGENT: the law gives no tangent at row "
                + (tangents.size() + 1)
                + ": "
                + status.message());
      }
      tangents.add(tangent.byStrain());
      before.copyFrom(now);
    }
    return tangents;
  }

  private static Table.Column column(String name, int[] rows, IntToDoubleFunction value) {
    return Table.Column.ofReals(name, Arrays.stream(rows).mapToDouble(value).toArray());
  }
}

package org.soilpoint.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Dimension;
import org.soilpoint.series.Series;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** A measurement's usable rows: what drives it, and the curves to compare. */
final class Readings {
  final Measurement measurement;

  /** The name of what drives it. */
  final String driverName;

  final double[] driver;
  final List<Target> targets = new ArrayList<>();
  final Map<String, double[]> columns = new LinkedHashMap<>();

  Readings(Measurement measurement) {
    this.measurement = measurement;
    driverName =
        switch (measurement.kind()) {
          case TRIAXIAL -> "eps_a";
          case OEDOMETER -> "vertical_stress";
          case ISOTROPIC -> "p";
          case SIMPLE_SHEAR -> "shear_strain";
          case PATH -> "row";
        };
    Map<String, double[]> all = measurement.columns();
    List<double[]> driving =
        all.keySet().stream()
            .filter(name -> isPath() ? isComponent("eps_", name) : name.equals(driverName))
            .map(all::get)
            .toList();
    if (driving.isEmpty()) {
      throw wrong(
          "it has no "
              + (isPath() ? "eps_xx ... eps_yz" : driverName)
              + " to drive a "
              + measurement.kind()
              + " test; name the column, or the right test");
    }
    // At zero stress, a law whose stiffness grows with pressure has none.
    int[] usable =
        IntStream.range(0, driving.get(0).length)
            .filter(
                i ->
                    driving.stream()
                        .allMatch(x -> isStressDriven() ? x[i] > 0 : !Double.isNaN(x[i])))
            .toArray();
    all.forEach(
        (name, values) ->
            columns.put(name, Arrays.stream(usable).mapToDouble(i -> values[i]).toArray()));
    driver =
        columns.getOrDefault(
            driverName, IntStream.rangeClosed(1, usable.length).asDoubleStream().toArray());
    if (usable.length < 2 || Series.range(driver) == 0) {
      throw wrong(
          "it has no two rows with different "
              + driverName
              + "; check the rows and the strain that are kept");
    }
    chooseTargets();
    if (targets.isEmpty()) {
      throw wrong(
          "it has no curve that a "
              + measurement.kind()
              + " test is compared by; name the column, or the right test");
    }
  }

  boolean isPath() {
    return measurement.kind() == Measurement.Kind.PATH;
  }

  boolean isStressDriven() {
    return measurement.kind() == Measurement.Kind.OEDOMETER
        || measurement.kind() == Measurement.Kind.ISOTROPIC;
  }

  /** Returns what in the readings goes against the way that the test is simulated. */
  List<String> doubts() {
    return Stream.of(lateStart(), drift()).flatMap(Optional::stream).toList();
  }

  private Optional<String> lateStart() {
    return isPath() || isStressDriven() || Math.abs(driver[0]) <= 0.05 * Series.range(driver)
        ? Optional.empty()
        : Optional.of(
            "%s: %s starts at %s %%, and the law is strained that far before the first reading; if that is the gauge's zero, subtract it"
                .formatted(measurement.name(), driverName, Words.number(100 * driver[0], 4)));
  }

  /** Says so if the readings show that the total stress which the simulation holds was not held. */
  private Optional<String> drift() {
    boolean triaxial = measurement.kind() == Measurement.Kind.TRIAXIAL;
    double[] load = columns.get(triaxial ? "q" : "shear_stress"),
        normal = columns.get(triaxial ? "p" : "vertical_stress");
    boolean drained = measurement.drainage() == Drainage.DRAINED;
    double[] water = drained ? new double[driver.length] : columns.get("pore_pressure");
    if (isPath() || load == null || normal == null || water == null) {
      return Optional.empty();
    }
    double share = triaxial && !measurement.holdsMeanStress() ? 1.0 / 3 : 0;
    double drift =
        Series.range(
            IntStream.range(0, load.length)
                .mapToDouble(i -> normal[i] - share * load[i] + water[i])
                .toArray());
    return drift < 0.2 * Series.range(load)
        ? Optional.empty()
        : Optional.of(
            "%s: the stress that a %s %s test holds changes by %s in the readings; check 'drainage' and 'hold'"
                .formatted(
                    measurement.name(),
                    drained ? "drained" : "undrained",
                    measurement.kind(),
                    StressUnit.KPA.format(Math.rint(drift))));
  }

  static boolean isComponent(String prefix, String name) {
    return name.startsWith(prefix) && Mandel.COMPONENTS.contains(name.substring(prefix.length()));
  }

  private void chooseTargets() {
    if (isPath()) {
      List<String> stresses =
          columns.keySet().stream().filter(name -> isComponent("sig_", name)).toList();
      double size =
          stresses.stream().map(columns::get).mapToDouble(Series::largest).max().orElse(0);
      stresses.forEach(name -> add(Target.Kind.STRESS, name, any -> size));
    } else if (isStressDriven()) {
      columns.computeIfPresent(
          "eps_v", (any, strain) -> Arrays.stream(strain).map(e -> e - strain[0]).toArray());
      boolean voids =
          columns.containsKey("void_ratio") && measurement.initial().voidRatio().isPresent();
      add(Target.Kind.VOID_RATIO, voids ? "void_ratio" : "eps_v", Series::range);
    } else {
      boolean triaxial = measurement.kind() == Measurement.Kind.TRIAXIAL,
          drained = measurement.drainage() == Drainage.DRAINED;
      add(
          triaxial ? Target.Kind.DEVIATOR : Target.Kind.SHEAR_STRESS,
          triaxial ? "q" : "shear_stress",
          Series::largest);
      add(
          drained ? Target.Kind.VOLUME : Target.Kind.PORE_PRESSURE,
          drained ? "eps_v" : "pore_pressure",
          Series::largest);
    }
  }

  /** A curve that is zero but for round-off has no size to measure errors by. */
  private void add(Target.Kind kind, String name, ToDoubleFunction<double[]> size) {
    double[] values = columns.get(name);
    if (values != null && Arrays.stream(values).anyMatch(Double::isFinite)) {
      var target = new Target(kind, name, values, size.applyAsDouble(values));
      if (target.size > (target.dimension == Dimension.STRESS ? 1e-3 : 1e-12)) {
        targets.add(target);
      }
    }
  }

  private InputException wrong(String message) {
    return new InputException(measurement.name(), message);
  }
}

package org.soilpoint.data;

import static org.soilpoint.data.Channel.EPS_A;
import static org.soilpoint.data.Channel.EPS_R;
import static org.soilpoint.data.Channel.EPS_V;
import static org.soilpoint.data.Channel.EPS_XX;
import static org.soilpoint.data.Channel.EXCESS_PORE_PRESSURE;
import static org.soilpoint.data.Channel.FORCE;
import static org.soilpoint.data.Channel.LATERAL_STRESS;
import static org.soilpoint.data.Channel.P;
import static org.soilpoint.data.Channel.PORE_PRESSURE;
import static org.soilpoint.data.Channel.Q;
import static org.soilpoint.data.Channel.SHEAR_FORCE;
import static org.soilpoint.data.Channel.SHEAR_STRAIN;
import static org.soilpoint.data.Channel.SHEAR_STRESS;
import static org.soilpoint.data.Channel.SIG_YZ;
import static org.soilpoint.data.Channel.SUCTION;
import static org.soilpoint.data.Channel.TIME;
import static org.soilpoint.data.Channel.VERTICAL_STRESS;
import static org.soilpoint.data.Channel.VOID_RATIO;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Initial;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.series.Series;
import org.soilpoint.wording.Words;

/** One test of a laboratory file, as it is understood. */
public final class LabTest {
  private final String name;
  private final Recording test;
  private final Optional<Measurement.Kind> kind;
  private Drainage drainage = Drainage.DRAINED;
  private Optional<Initial> initial = Optional.empty();

  LabTest(String name, Recording test, Hints hints) {
    this.name = name;
    this.test = test;
    var signs = new Signs(test, hints);
    Stresses.fromTensors(test);
    Stresses.deviator(test);
    kind = Optional.ofNullable(hints.test).or(() -> Kinds.of(test));
    if (kind.isPresent()) {
      understand(kind.get(), hints, signs);
    }
  }

  private void understand(Measurement.Kind type, Hints hints, Signs signs) {
    Optional<Channel> shearLoad =
        switch (type) {
          case TRIAXIAL -> test.any(Q, FORCE);
          case SIMPLE_SHEAR -> test.any(SHEAR_STRESS, SHEAR_FORCE);
          default -> Optional.empty();
        };
    Parts.selectStage(test, hints, shearLoad);
    if (shearLoad.isPresent()) {
      Specimen.takeConsolidated(test);
    } else {
      Kinds.settleConsolidationPressure(test, hints);
    }
    var specimen = new Specimen(test, hints);
    specimen.deriveStrains(type);
    shearLoad.ifPresent(load -> Gauges.zero(test, type, load));
    drainage = hints.drainage != null ? hints.drainage : Kinds.drainage(test, type);
    signs.settleStrains(type, drainage);
    completeVolume(type);
    specimen.deriveStresses(type);
    if (type == Measurement.Kind.ISOTROPIC) {
      test.readings.putIfAbsent(Q, new double[rows()]);
    }
    Stresses.complete(test);
    Doubts.raise(test, hints);
    initial = new StartingState(test, hints).find(type, specimen);
    if (type == Measurement.Kind.TRIAXIAL
        && test.has(EPS_A)
        && Math.abs(Series.first(test.get(EPS_A))) > 0.05 * test.range(EPS_A)) {
      test.notes.add(
          "eps_a starts at "
              + Words.number(100 * Series.first(test.get(EPS_A)), 4)
              + " %, not at zero");
    }
    completeStresses(type);
    dropUnmeasuredWater(type);
  }

  /**
   * Without a record of the water, its pressure was only assumed, and must not pass for a reading.
   */
  private void dropUnmeasuredWater(Measurement.Kind type) {
    Set<Channel> recorded = test.sheet.columns.keySet();
    if (test.sheet.ours
        || recorded.contains(PORE_PRESSURE)
        || recorded.contains(EXCESS_PORE_PRESSURE)) {
      return;
    }
    if (drainage == Drainage.DRAINED) {
      test.readings.remove(PORE_PRESSURE);
    } else if (type == Measurement.Kind.TRIAXIAL
        && Stream.of(P, LATERAL_STRESS, VERTICAL_STRESS).noneMatch(recorded::contains)) {
      test.readings.keySet().removeAll(Set.of(PORE_PRESSURE, P));
    }
  }

  private void completeVolume(Measurement.Kind type) {
    if (type == Measurement.Kind.OEDOMETER || type == Measurement.Kind.SIMPLE_SHEAR) {
      test.derive(EPS_V, EPS_A, strain -> strain);
    } else if (drainage == Drainage.DRAINED || test.sheet.ours) {
      test.derive(EPS_V, EPS_A, EPS_R, (axial, radial) -> axial + 2 * radial);
    }
    if (test.has(VOID_RATIO)) {
      double e0 = Series.first(test.get(VOID_RATIO));
      test.derive(EPS_V, VOID_RATIO, e -> (e0 - e) / (1 + e0));
    }
    if (type == Measurement.Kind.OEDOMETER) {
      test.derive(EPS_A, EPS_V, strain -> strain);
    }
  }

  /** The total stress that the apparatus holds ties the pore pressure to the effective stress. */
  private void completeStresses(Measurement.Kind type) {
    boolean triaxial = type == Measurement.Kind.TRIAXIAL,
        undrained = drainage == Drainage.UNDRAINED;
    Channel held = triaxial ? LATERAL_STRESS : VERTICAL_STRESS;
    if (undrained && test.has(held) && test.range(PORE_PRESSURE) == 0) {
      test.readings.put(PORE_PRESSURE, Series.map(test.get(held), stress -> 0 - stress));
    }
    test.readings.computeIfPresent(PORE_PRESSURE, (any, u) -> Series.fromStart(u));
    if (triaxial && test.has(Q) && initial.isPresent() && (!undrained || test.has(PORE_PRESSURE))) {
      double start = -initial.get().stress()[0];
      if (start > 0 && test.has(LATERAL_STRESS) && Series.first(test.get(LATERAL_STRESS)) < 0) {
        // The user's initial stress replaces a confinement that was not a total stress.
        test.readings.remove(P);
      }
      test.derive(
          P, Q, undrained ? PORE_PRESSURE : Q, (q, u) -> start + q / 3 - (undrained ? u : 0));
    }
  }

  public String name() {
    return name;
  }

  /** Returns its rows of data in the file, from 1, as in "21 to 40". */
  public String place() {
    return (test.from + 1) + " to " + test.to;
  }

  public int rows() {
    return test.to - test.from;
  }

  /** Returns nothing if the columns make no test that can be fitted. */
  public Optional<Measurement.Kind> kind() {
    return kind;
  }

  public Drainage drainage() {
    return drainage;
  }

  /** Returns nothing if the initial stress is not known. */
  public Optional<Initial> initial() {
    return initial;
  }

  /** Returns what was inferred or derived. */
  public List<String> notes() {
    return test.notes;
  }

  /** Returns its readings under our names and signs, in SI; NaN where a cell is empty. */
  public Map<Channel, double[]> readings() {
    if (kind.isEmpty()) {
      return test.readings;
    }
    Set<Channel> shown = EnumSet.of(TIME, SUCTION, VOID_RATIO, EPS_V);
    shown.addAll(
        switch (kind.get()) {
          case TRIAXIAL -> EnumSet.of(EPS_A, Q, P, PORE_PRESSURE);
          case OEDOMETER -> EnumSet.of(EPS_A, VERTICAL_STRESS, Q, P);
          case ISOTROPIC -> EnumSet.of(P);
          case SIMPLE_SHEAR ->
              EnumSet.of(SHEAR_STRAIN, SHEAR_STRESS, VERTICAL_STRESS, PORE_PRESSURE);
          case PATH -> EnumSet.range(EPS_XX, SIG_YZ);
        });
    Map<Channel, double[]> readings = new EnumMap<>(test.readings);
    readings.keySet().retainAll(shown);
    return readings;
  }

  /**
   * Returns the test, ready to be fitted.
   *
   * @throws InputException if the file and the hints leave its kind, its start or a curve unknown
   */
  public Measurement measurement() {
    List<Problem> open = new ArrayList<>();
    var questions = new Questions(name, open);
    if (kind.isEmpty()) {
      questions.ask("its columns do not show what kind of test this is", "test", "triaxial");
    } else if (initial.isEmpty()) {
      boolean confined =
          kind.get() == Measurement.Kind.OEDOMETER || kind.get() == Measurement.Kind.SIMPLE_SHEAR;
      questions.ask(
          "the file does not give the effective stress at the start",
          "initial",
          confined ? "vertical_stress" : "pressure",
          "100 kPa");
    }
    if (!open.isEmpty()) {
      throw new InputException(open);
    }
    Map<String, double[]> columns = new LinkedHashMap<>();
    readings().forEach((channel, values) -> columns.put(channel.key(), values));
    return Measurement.of(name, kind.orElseThrow(), drainage, initial.orElseThrow(), columns);
  }
}

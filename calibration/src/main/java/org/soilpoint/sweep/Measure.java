package org.soilpoint.sweep;

import static org.soilpoint.law.Dimension.ANGLE;
import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRAIN;
import static org.soilpoint.law.Dimension.STRESS;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.soilpoint.lab.Cycle;
import org.soilpoint.lab.Cycling;
import org.soilpoint.lab.StageResults;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.tensor.Mandel;

/**
 * A column of a sweep's table: a result of each run's last stage, or of that stage's last cycle.
 */
public enum Measure {
  PEAK_STRESS(STRESS),
  FINAL_STRESS(STRESS),
  MOBILISED_FRICTION_ANGLE(ANGLE),
  SECANT_MODULUS(STRESS),
  LARGEST_DILATANCY(NONE),
  FINAL_P(STRESS),
  FINAL_PORE_PRESSURE(STRESS),
  FINAL_EPS_V(STRAIN),
  STRAIN_AMPLITUDE(STRAIN),
  MODULUS_RATIO(NONE),
  DAMPING(NONE),
  RU(NONE),
  CYCLIC_STRESS_RATIO(NONE),
  CYCLES_TO_RU(NONE),
  CYCLES_TO_STRAIN(NONE);

  private final Dimension dimension;

  Measure(Dimension dimension) {
    this.dimension = dimension;
  }

  public Dimension dimension() {
    return dimension;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether only a cyclic stage has it. */
  public boolean isCyclic() {
    return compareTo(STRAIN_AMPLITUDE) >= 0;
  }

  OptionalDouble of(StageResults stage, Specimen last) {
    Optional<Cycling> cycling = stage.cycling();
    return switch (this) {
      case PEAK_STRESS -> OptionalDouble.of(stage.strength().peakStress());
      case FINAL_STRESS -> OptionalDouble.of(stage.strength().finalStress());
      case MOBILISED_FRICTION_ANGLE -> stage.strength().frictionAngle();
      case SECANT_MODULUS -> stage.strength().secantModulus();
      case LARGEST_DILATANCY -> stage.strength().dilatancy();
      case FINAL_P -> OptionalDouble.of(Mandel.pressure(last.state.stress()));
      case FINAL_PORE_PRESSURE -> OptionalDouble.of(last.porePressure);
      case FINAL_EPS_V -> OptionalDouble.of(-Mandel.trace(last.strain));
      case STRAIN_AMPLITUDE -> ofLastCycle(cycling, cycle -> cycle.doubleAmplitude() / 2);
      case MODULUS_RATIO -> ofLastCycle(cycling, Cycle::modulusRatio);
      case DAMPING -> ofLastCycle(cycling, Cycle::damping);
      case RU -> ofLastCycle(cycling, Cycle::porePressureRatio);
      case CYCLIC_STRESS_RATIO -> cycling.stream().mapToDouble(Cycling::stressRatio).findAny();
      case CYCLES_TO_RU ->
          cycling.map(Cycling::cyclesToPorePressure).orElse(OptionalDouble.empty());
      case CYCLES_TO_STRAIN -> cycling.map(Cycling::cyclesToStrain).orElse(OptionalDouble.empty());
    };
  }

  private static OptionalDouble ofLastCycle(Optional<Cycling> all, ToDoubleFunction<Cycle> value) {
    return all.stream().flatMap(c -> c.cycles().stream()).mapToDouble(value).reduce((a, b) -> b);
  }
}

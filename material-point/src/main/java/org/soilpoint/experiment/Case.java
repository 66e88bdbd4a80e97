package org.soilpoint.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.soilpoint.law.Example;
import org.soilpoint.law.Law;
import org.soilpoint.law.Material;

/** A whole test: a material, its initial state, the pore water, and the stages in order. */
public final class Case {
  // Set only on a fresh copy, before it is returned.
  private Material material;
  private Initial initial;
  private Fluid fluid = Fluid.incompressible();
  private List<Stage> stages = List.of();
  private String title = "";
  private StressUnit stressUnit = StressUnit.PA;
  private OptionalDouble tolerance = OptionalDouble.empty();
  private double strainLimit = 1;
  private double workLimit = 3e7;

  private Case(Material material, Initial initial) {
    this.material = material;
    this.initial = initial;
  }

  /** Begins a case, with incompressible water and no stage. */
  public static Case of(Material material, Initial initial) {
    return new Case(material, initial);
  }

  /** Begins a case with the soil and the start of one of a law's examples. */
  public static Case of(Law law, Example example) {
    Initial start = Initial.isotropic(example.pressure()).withSuction(example.suction());
    for (var variable : example.state().entrySet()) {
      start = start.withState(variable.getKey(), variable.getValue());
    }
    return of(Material.of(law, example.parameters()), start);
  }

  /** Adds a stage. */
  public Case then(Stage stage) {
    List<Stage> all = new ArrayList<>(stages);
    all.add(stage);
    return withStages(all);
  }

  /** Replaces the stages. */
  public Case withStages(List<Stage> value) {
    Case copy = copy();
    copy.stages = List.copyOf(value);
    return copy;
  }

  /** Replaces the material. */
  public Case withMaterial(Material value) {
    Case copy = copy();
    copy.material = value;
    return copy;
  }

  /** Replaces the initial state. */
  public Case withInitial(Initial value) {
    Case copy = copy();
    copy.initial = value;
    return copy;
  }

  /** Sets the pore water. */
  public Case withFluid(Fluid value) {
    Case copy = copy();
    copy.fluid = value;
    return copy;
  }

  /** Sets the title. */
  public Case withTitle(String value) {
    Case copy = copy();
    copy.title = value;
    return copy;
  }

  /** Sets the unit of stresses in files and messages. Values in the API stay in Pa. */
  public Case withStressUnit(StressUnit value) {
    Case copy = copy();
    copy.stressUnit = value;
    return copy;
  }

  /**
   * Sets the relative error that stages without fixed steps aim at; 1e-3 by default. With fixed
   * steps it only tightens the sub-steps of a law that has them.
   */
  public Case withTolerance(double value) {
    Case copy = copy();
    copy.tolerance = OptionalDouble.of(Require.tolerance(value));
    return copy;
  }

  /** Stops the run once a component of strain has changed by more than this; 1 by default. */
  public Case withStrainLimit(double value) {
    Case copy = copy();
    copy.strainLimit = Require.positive("strain_limit", value);
    return copy;
  }

  /**
   * Stops the run once a leg has cost the law this many sub-steps, beyond an allowance for each
   * step or row that was asked for; 3e7 by default.
   */
  public Case withWorkLimit(double value) {
    Case copy = copy();
    copy.workLimit = Require.positive("work_limit", value);
    return copy;
  }

  /** Returns the material of the first stage. */
  public Material material() {
    return material;
  }

  /** Returns the initial state. */
  public Initial initial() {
    return initial;
  }

  /** Returns the pore water. */
  public Fluid fluid() {
    return fluid;
  }

  /** Returns the stages, in order. */
  public List<Stage> stages() {
    return stages;
  }

  /** Returns the title; empty if it has none. */
  public String title() {
    return title;
  }

  /** Returns the unit of stresses in files and messages. */
  public StressUnit stressUnit() {
    return stressUnit;
  }

  /** Returns the tolerance, if one was set. */
  public OptionalDouble tolerance() {
    return tolerance;
  }

  /** Returns the change of strain, as a fraction, beyond which the run stops. */
  public double strainLimit() {
    return strainLimit;
  }

  /** Returns the {@linkplain #withWorkLimit limit on the work} of a leg. */
  public double workLimit() {
    return workLimit;
  }

  private Case copy() {
    Case copy = new Case(material, initial);
    copy.fluid = fluid;
    copy.stages = stages;
    copy.title = title;
    copy.stressUnit = stressUnit;
    copy.tolerance = tolerance;
    copy.strainLimit = strainLimit;
    copy.workLimit = workLimit;
    return copy;
  }
}

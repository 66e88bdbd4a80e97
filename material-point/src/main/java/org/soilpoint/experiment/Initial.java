package org.soilpoint.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** The specimen before the first stage. Its stresses are effective, and it has no pore pressure. */
public final class Initial {
  private final double[] stress;

  // Set only on a fresh copy, before it is returned.
  private double[] strain = new double[6];
  private double suction;
  private OptionalDouble voidRatio = OptionalDouble.empty();
  private Map<String, Double> state = Map.of();

  private Initial(double[] stress) {
    this.stress = stress;
  }

  /** Starts from an isotropic pressure in Pa, compression positive. */
  public static Initial isotropic(double pressure) {
    return atRest(Require.finite("pressure", pressure), 1);
  }

  /** Starts from a vertical stress in Pa, compression positive, and k0 times it on the sides. */
  public static Initial atRest(double verticalStress, double k0) {
    double vertical = 0 - Require.finite("vertical_stress", verticalStress);
    double lateral = Require.that(k0 >= 0, "k0", k0, ">= 0") * vertical;

    return ofStress(lateral, lateral, vertical, 0, 0, 0);
  }

  /** Starts from the components xx, yy, zz, xy, xz, yz, in Pa, tension positive. */
  public static Initial ofStress(double... components) {
    return new Initial(Require.tensor("stress", components));
  }

  /** Shifts the origin of strain, by tensor components. This causes no stress. */
  public Initial withStrain(double... components) {
    Initial copy = copy();
    copy.strain = Require.tensor("strain", components);
    return copy;
  }

  /** Sets the suction in Pa, for a law that uses it. */
  public Initial withSuction(double value) {
    Initial copy = copy();
    copy.suction = Require.that(value >= 0, "suction", value, ">= 0");
    return copy;
  }

  /** Sets the specimen's void ratio. With a law that has none, it only adds a result column. */
  public Initial withVoidRatio(double value) {
    Initial copy = copy();
    copy.voidRatio = OptionalDouble.of(Require.positive("void_ratio", value));
    return copy;
  }

  /** Overrides the law's initial value of a state variable; SI. */
  public Initial withState(String variable, double value) {
    Map<String, Double> changed = new LinkedHashMap<>(state);
    changed.put(variable, Require.finite(variable, value));
    Initial copy = copy();
    copy.state = Collections.unmodifiableMap(changed);
    return copy;
  }

  /** Returns the tensor components of the stress, in Pa, tension positive. */
  public double[] stress() {
    return stress.clone();
  }

  /** Returns the tensor components of the strain. */
  public double[] strain() {
    return strain.clone();
  }

  /** Returns the suction in Pa. */
  public double suction() {
    return suction;
  }

  /** Returns the specimen's void ratio, if it was given. */
  public OptionalDouble voidRatio() {
    return voidRatio;
  }

  /** Returns the overridden state variables, by name. */
  public Map<String, Double> state() {
    return state;
  }

  private Initial copy() {
    Initial copy = new Initial(stress);
    copy.strain = strain;
    copy.suction = suction;
    copy.voidRatio = voidRatio;
    copy.state = state;
    return copy;
  }
}

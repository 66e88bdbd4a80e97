package org.soilpoint.law.hujeux;

import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRAIN;
import static org.soilpoint.law.StateVariable.Role.HISTORY;
import static org.soilpoint.law.StateVariable.Role.INDICATOR;

import java.util.ArrayList;
import java.util.List;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.StateVariable;

/** The 46 state variables, by name. The planes are yz, xz and xy, in that order. */
record Variables(StateVariable plasticVolume, List<OfPlane> planes, Isotropic isotropic) {
  record OfCircle(
      StateVariable radius,
      StateVariable anchor1,
      StateVariable anchor2,
      StateVariable normal1,
      StateVariable normal2) {}

  record OfPlane(
      StateVariable radius,
      OfCircle cycle,
      OfCircle parent,
      StateVariable cyclic,
      StateVariable yielding) {}

  record Isotropic(
      StateVariable radius,
      StateVariable cyclicRadius,
      StateVariable anchor,
      StateVariable direction,
      StateVariable cyclic,
      StateVariable yielding) {}

  private static final List<String> PLANES = List.of("yz", "xz", "xy");
  private static final String CYCLIC = "1 in the cyclic regime";
  private static final String YIELDING = "1 if the stress is on the current surface";

  /** Declares first those that are read most. */
  static Variables declare(Declaration.Builder law) {
    StateVariable plasticVolume =
        law.state("plastic_volumetric_strain", STRAIN, "negative in compaction", HISTORY, "V23");
    List<StateVariable> radii = radii(law, "deviatoric_radius_", "monotonic", 1);
    StateVariable radius = law.state("isotropic_radius", NONE, "monotonic radius", HISTORY, "V4");
    List<StateVariable> cyclicRadii = radii(law, "deviatoric_cyclic_radius_", "cyclic", 5);
    var isotropic =
        new Isotropic(
            radius,
            law.state("isotropic_cyclic_radius", NONE, "cyclic radius", HISTORY, "V8"),
            law.state("isotropic_anchor", NONE, "p/(d p_c) at the last reversal", HISTORY, "V21"),
            flag(law, "isotropic_direction", "1 loading, -1 unloading, 0 never yielded"),
            flag(law, "isotropic_cyclic", CYCLIC),
            flag(law, "isotropic_yielding", YIELDING));
    List<OfPlane> planes = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      String plane = PLANES.get(k);
      planes.add(
          new OfPlane(
              radii.get(k),
              circle(law, cyclicRadii.get(k), "anchor_" + plane, "anchor_normal_" + plane),
              circle(
                  law,
                  law.state("parent_radius_" + plane, NONE, "the last cyclic circle; 0 if none"),
                  "parent_anchor_" + plane,
                  "parent_normal_" + plane),
              flag(law, "cyclic_" + plane, CYCLIC),
              flag(law, "yielding_" + plane, YIELDING)));
    }
    return new Variables(plasticVolume, List.copyOf(planes), isotropic);
  }

  private static List<StateVariable> radii(
      Declaration.Builder law, String prefix, String regime, int first) {
    List<StateVariable> radii = new ArrayList<>();
    for (String plane : PLANES) {
      String meaning = "radius of the plane's " + regime + " circle";
      radii.add(law.state(prefix + plane, NONE, meaning, HISTORY, "V" + (first + radii.size())));
    }
    return radii;
  }

  private static OfCircle circle(
      Declaration.Builder law, StateVariable radius, String anchor, String normal) {
    String point = "normalised stress at that circle's reversal", outward = "outward normal there";
    return new OfCircle(
        radius,
        law.state(anchor + "_1", NONE, point),
        law.state(anchor + "_2", NONE, point),
        law.state(normal + "_1", NONE, outward),
        law.state(normal + "_2", NONE, outward));
  }

  private static StateVariable flag(Declaration.Builder law, String name, String meaning) {
    return law.state(name, NONE, meaning, INDICATOR, "");
  }
}

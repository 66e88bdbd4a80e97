package org.soilpoint.law;

import java.util.List;

/** Six state variables, {@code name_xx} to {@code name_yz}, that turn with the axes. */
public final class StateTensor {
  private final List<StateVariable> components;
  private final int index;

  StateTensor(List<StateVariable> components) {
    this.components = List.copyOf(components);
    this.index = components.get(0).index();
  }

  int index() {
    return index;
  }

  /** Returns the variables: tensor components, in the order xx, yy, zz, xy, xz, yz. */
  public List<StateVariable> components() {
    return components;
  }
}

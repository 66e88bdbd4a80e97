package org.soilpoint.cube.medium;

import java.util.List;

/** No fluid: mechanics alone. */
public record Dry() implements Medium {
  @Override
  public List<Field> fields() {
    return List.of();
  }

  @Override
  public Pore initialPore() {
    return new Pore(new double[0], 0);
  }

  @Override
  public boolean advance(Pore old, Pore now) {
    return true;
  }

  @Override
  public void conductivity(double[] values, double[][] k) {}
}

package org.soilpoint.cube.settings;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.soilpoint.input.InputException;
import org.soilpoint.wording.Words;

/** The settings of the cube. Immutable. What is left empty is chosen from the case. */
public final class CubeSettings {
  private static final double LARGEST_DISTORTION = 0.3;

  // Set only on a fresh copy, before it is returned.
  private Optional<Element> element = Optional.empty();
  private Optional<Fields> fields = Optional.empty();
  private Optional<List<Integer>> divisions = Optional.empty();
  private OptionalDouble distortion = OptionalDouble.empty();
  private Integration integration = Integration.FULL;
  private Criterion criterion = Criterion.PER_FIELD;
  private final Map<Property, Double> properties = new EnumMap<>(Property.class);

  private CubeSettings() {}

  /** Returns full integration, convergence per field, and all else chosen from the case. */
  public static CubeSettings defaults() {
    return new CubeSettings();
  }

  /** Sets the element. */
  public CubeSettings with(Element value) {
    CubeSettings copy = copy();
    copy.element = Optional.of(value);
    return copy;
  }

  /** Sets the fields. */
  public CubeSettings with(Fields value) {
    CubeSettings copy = copy();
    copy.fields = Optional.of(value);
    return copy;
  }

  /** Sets the quadrature. */
  public CubeSettings with(Integration value) {
    CubeSettings copy = copy();
    copy.integration = value;
    return copy;
  }

  /** Sets the criterion of convergence. */
  public CubeSettings with(Criterion value) {
    CubeSettings copy = copy();
    copy.criterion = value;
    return copy;
  }

  /** Sets a hydraulic or thermal datum, in SI. */
  public CubeSettings with(Property property, double value) {
    boolean fraction = property == Property.POROSITY || property == Property.SATURATION;
    boolean valid = (property.positive ? value > 0 : value >= 0) && (!fraction || value < 1);
    String range = fraction ? "> 0 and < 1" : property.positive ? "> 0" : ">= 0";
    require(valid && Double.isFinite(value), property.key(), Words.number(value), range);
    CubeSettings copy = copy();
    copy.properties.put(property, value);
    return copy;
  }

  /** Sets the number of elements along each axis. */
  public CubeSettings withDivisions(int x, int y, int z) {
    List<Integer> counts = List.of(x, y, z);
    require(x >= 1 && y >= 1 && z >= 1, "divisions", counts.toString(), "each >= 1");
    CubeSettings copy = copy();
    copy.divisions = Optional.of(counts);
    return copy;
  }

  /** Moves the vertices at random, by up to this share of an element's size; the cube stays one. */
  public CubeSettings withDistortion(double share) {
    boolean valid = share >= 0 && share <= LARGEST_DISTORTION;
    require(valid, "distortion", Words.number(share), "from 0 to " + LARGEST_DISTORTION);
    CubeSettings copy = copy();
    copy.distortion = OptionalDouble.of(share);
    return copy;
  }

  /** Returns the element, if one was set. */
  public Optional<Element> element() {
    return element;
  }

  /** Returns the fields, if they were set. */
  public Optional<Fields> fields() {
    return fields;
  }

  /** Returns the number of elements along x, y and z, if they were set. */
  public Optional<List<Integer>> divisions() {
    return divisions;
  }

  /** Returns the distortion, if one was set. */
  public OptionalDouble distortion() {
    return distortion;
  }

  /** Returns the quadrature. */
  public Integration integration() {
    return integration;
  }

  /** Returns the criterion of convergence. */
  public Criterion criterion() {
    return criterion;
  }

  /** Returns a datum in SI: as it was set, or its default. */
  public double get(Property property) {
    return properties.getOrDefault(property, property.defaultValue);
  }

  private static void require(boolean valid, String key, String value, String expected) {
    if (!valid) {
      throw new InputException(key, key + " = " + value + ", expected " + expected);
    }
  }

  private CubeSettings copy() {
    var copy = new CubeSettings();
    copy.element = element;
    copy.fields = fields;
    copy.divisions = divisions;
    copy.distortion = distortion;
    copy.integration = integration;
    copy.criterion = criterion;
    copy.properties.putAll(properties);
    return copy;
  }
}

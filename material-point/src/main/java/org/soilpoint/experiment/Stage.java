package org.soilpoint.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.soilpoint.input.InputException;

/**
 * One part of a test: linear {@link Condition}s, followed through one or more straight legs.
 *
 * <p>A component that no condition mentions keeps its total stress, and the conditions must then
 * come to six. A condition on {@code suction} is an extra one, as is one on {@code pore_pressure}
 * in a drained stage. By default a stage is drained, lasts 1 s, and controls its own error.
 */
public final class Stage {
  private static final int DEFAULT_ROWS = 100;
  private static final int MOST_CYCLES = 1_000_000;
  private static final int MOST_STEPS = 10_000_000;

  private final List<Condition> conditions;
  private final boolean path;
  private final int legs;

  // Set only on a fresh copy, before it is returned.
  private String name = "";
  private boolean cyclic;
  private boolean incompressibleWater;
  private Drainage drainage = Drainage.DRAINED;
  private OptionalInt steps = OptionalInt.empty();
  private int rows = DEFAULT_ROWS;
  private OptionalDouble tolerance = OptionalDouble.empty();
  private double duration = 1;
  private double @Nullable [] times;
  private @Nullable Until until;
  private Map<String, Double> materialChanges = Map.of();

  private Stage(List<Condition> conditions, boolean path) {
    this.conditions = List.copyOf(conditions);
    this.path = path;
    int most = 1;
    for (Condition condition : conditions) {
      if (condition.legs() > 1 && most > 1 && condition.legs() != most) {
        String key = condition.expression().toString();
        throw new InputException(
            key,
            key + " has " + condition.legs() + " values, expected 1 or " + most + " as before");
      }
      most = Math.max(most, condition.legs());
    }
    legs = most;
  }

  /** Returns a stage under these conditions. */
  public static Stage of(Condition... conditions) {
    return of(List.of(conditions));
  }

  /** Returns a stage under these conditions. */
  public static Stage of(List<Condition> conditions) {
    return new Stage(conditions, false);
  }

  /**
   * Returns a stage that follows a table, given as one condition for each column. It reports one
   * row for each row of the table; a first row equal to the current state takes no step.
   */
  public static Stage path(List<Condition> columns) {
    return new Stage(columns, true).withName("path");
  }

  /**
   * Returns a stage of cycles, each of four legs: to the amplitude, back, to its opposite, and
   * back. Its results have the columns {@code cycle}, {@code ru} and {@code strain_swing}.
   *
   * @param amplitude one non-zero value, about that of its expression at the start of the stage
   */
  public static Stage cycles(int count, Condition amplitude, Condition... others) {
    Require.that(count >= 1 && count <= MOST_CYCLES, "cycles", count, "from 1 to " + MOST_CYCLES);
    double size = amplitude.value(0);
    Require.that(size != 0, "amplitude", size, "a value other than 0");
    double[] values = new double[4 * count];
    for (int cycle = 0; cycle < count; cycle++) {
      values[4 * cycle] = size;
      values[4 * cycle + 2] = -size;
    }
    List<Condition> all = new ArrayList<>(List.of(Condition.by(amplitude.expression(), values)));
    all.addAll(List.of(others));
    Stage stage = of(all).withRows(DEFAULT_ROWS / 4);
    stage.cyclic = true;
    return stage;
  }

  /** Tells whether it was made by {@link #cycles}. */
  public boolean isCyclic() {
    return cyclic;
  }

  /** Adds a condition, such as one on {@code suction}. */
  public Stage and(Condition condition) {
    List<Condition> all = new ArrayList<>(conditions);
    all.add(condition);
    Stage longer = copyTo(new Stage(all, path));
    return times == null ? longer : longer.withTimes(times);
  }

  /** Names the stage in summaries. */
  public Stage withName(String value) {
    Stage copy = copy();
    copy.name = value;
    return copy;
  }

  /** Sets the drainage. */
  public Stage withDrainage(Drainage value) {
    Stage copy = copy();
    copy.drainage = value;
    return copy;
  }

  /** Is short for {@code withDrainage(UNDRAINED)}. */
  public Stage undrained() {
    return withDrainage(Drainage.UNDRAINED);
  }

  /** Keeps the volume exactly constant if the stage is undrained, whatever the case's fluid. */
  public Stage withIncompressibleWater() {
    Stage copy = copy();
    copy.incompressibleWater = true;
    return copy;
  }

  /** Tells whether {@link #withIncompressibleWater} applies. */
  public boolean hasIncompressibleWater() {
    return incompressibleWater;
  }

  /** Takes exactly so many equal steps in each leg, cut only on failure, with no error control. */
  public Stage withSteps(int count) {
    requireCount(path ? "substeps" : "steps", count);
    Stage copy = copy();
    copy.steps = OptionalInt.of(count);
    return copy;
  }

  /** Controls the error, and reports so many evenly spaced rows a leg; 100 by default. */
  public Stage withRows(int count) {
    requireCount("rows", count);
    Stage copy = copy();
    copy.rows = count;
    copy.steps = OptionalInt.empty();
    return copy;
  }

  /** Sets the tolerance of this stage, in place of {@link Case#withTolerance the case's}. */
  public Stage withTolerance(double value) {
    Stage copy = copy();
    copy.tolerance = OptionalDouble.of(Require.tolerance(value));
    return copy;
  }

  /** Sets the duration in seconds, which the legs share equally. */
  public Stage withDuration(double seconds) {
    Stage copy = copy();
    copy.duration = Require.positive("duration", seconds);
    copy.times = null;
    return copy;
  }

  /**
   * Gives the time at the end of each leg, in seconds, in place of a duration. If the first is
   * earlier than the start of the stage, all are delayed by that much.
   */
  public Stage withTimes(double... seconds) {
    if (seconds.length != legs) {
      throw new InputException("time", seconds.length + " times for " + legs + " legs");
    }
    for (int i = 0; i < legs; i++) {
      Require.that(i == 0 || seconds[i] >= seconds[i - 1], "time", seconds[i], "it not to fall");
    }
    Stage copy = copy();
    copy.times = seconds.clone();
    return copy;
  }

  /** Ends the stage early. */
  public Stage until(Until condition) {
    Stage copy = copy();
    copy.until = condition;
    return copy;
  }

  /** Changes parameters of the material from this stage on; SI, with angles in degrees. */
  public Stage withMaterialChanges(Map<String, ? extends Number> changes) {
    Map<String, Double> values = new LinkedHashMap<>();
    changes.forEach((key, value) -> values.put(key, value.doubleValue()));
    Stage copy = copy();
    copy.materialChanges = Collections.unmodifiableMap(values);
    return copy;
  }

  /** Returns its name; empty if it has none. */
  public String name() {
    return name;
  }

  /** Returns the conditions that were given. */
  public List<Condition> conditions() {
    return conditions;
  }

  /** Tells whether it was made by {@link #path}. */
  public boolean isPath() {
    return path;
  }

  /** Returns the number of straight legs. */
  public int legs() {
    return legs;
  }

  /** Returns the drainage. */
  public Drainage drainage() {
    return drainage;
  }

  /** Returns the fixed number of steps a leg; empty under error control. */
  public OptionalInt steps() {
    return steps;
  }

  /** Returns the number of result rows a leg. */
  public int rows() {
    return path ? 1 : steps.orElse(rows);
  }

  /** Returns the stage's own tolerance. */
  public OptionalDouble tolerance() {
    return tolerance;
  }

  /** Returns the duration in seconds, unless {@link #time} gives the times. */
  public double duration() {
    return duration;
  }

  /** Tells whether times were given in place of a duration. */
  public boolean hasTimes() {
    return times != null;
  }

  /** Returns the time in seconds given for the end of a leg, counted from 0; NaN if none was. */
  public double time(int leg) {
    return times == null ? Double.NaN : times[leg];
  }

  /** Returns what ends the stage early. */
  public Optional<Until> until() {
    return Optional.ofNullable(until);
  }

  /** Returns the parameters that change at the start of the stage. */
  public Map<String, Double> materialChanges() {
    return materialChanges;
  }

  private static void requireCount(String key, int count) {
    Require.that(count >= 1, key, count, ">= 1");
    Require.that(count <= MOST_STEPS, key, count, "at most " + MOST_STEPS);
  }

  private Stage copy() {
    return copyTo(new Stage(conditions, path));
  }

  private Stage copyTo(Stage copy) {
    copy.name = name;
    copy.cyclic = cyclic;
    copy.incompressibleWater = incompressibleWater;
    copy.drainage = drainage;
    copy.steps = steps;
    copy.rows = rows;
    copy.tolerance = tolerance;
    copy.duration = duration;
    copy.times = times;
    copy.until = until;
    copy.materialChanges = materialChanges;
    return copy;
  }
}

package org.soilpoint.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.soilpoint.wording.Words;

/** One plot. Its curves refer to the columns of a {@link Report} by number. */
public final class Chart {
  /** How a curve is drawn. */
  public enum Style {
    LINE,
    /** A second solver's curve, over the first. */
    OVERLAY,
    /** A surface of the law. */
    GUIDE,
    MARKED,
    /** Readings, under the line of the same name. */
    MEASURED,
    POINTS
  }

  /** An axis, whose label has its unit. A downward one suits compression. */
  public record Axis(String label, boolean log, boolean downward) {
    public static Axis linear(String label) {
      return new Axis(label, false, false);
    }

    Axis logarithmic() {
      return new Axis(label, true, downward);
    }

    Axis reversed() {
      return new Axis(label, log, true);
    }

    Map<String, Object> json() {
      return ordered(Map.of("label", label, "log", log, "downward", downward));
    }
  }

  private final String title;
  private final Axis x, y;
  private final List<Map<String, Object>> curves = new ArrayList<>();

  public Chart(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  public void add(String name, Style style, int xColumn, int yColumn) {
    curves.add(ordered(Map.of("name", name, "style", Words.of(style), "x", xColumn, "y", yColumn)));
  }

  Map<String, Object> json(String prefix) {
    return ordered(Map.of("title", prefix + title, "x", x.json(), "y", y.json(), "curves", curves));
  }

  /** The order of {@code Map.of} changes from run to run, and a page must not. */
  static Map<String, Object> ordered(Map<String, Object> object) {
    return new TreeMap<>(object);
  }
}

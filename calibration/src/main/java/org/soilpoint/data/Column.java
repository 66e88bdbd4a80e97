package org.soilpoint.data;

import java.util.ArrayList;
import java.util.List;
import org.soilpoint.point.text.Heading;

/** A column that was recognised, and what has been settled about it. */
final class Column {
  final int index;
  final String heading;
  final Label label;

  /** As written at first, and in SI once the unit is settled. An empty cell is NaN. */
  double[] values = {};

  /** The cells of a column of labels. */
  final List<String> texts = new ArrayList<>();

  int percentCells, plainCells;

  /** The unit taken; empty while it is not settled. */
  String unit = "";

  /** Why it is read so, where the heading does not say. */
  final List<String> reasons = new ArrayList<>();

  Column(int index, Heading heading) {
    this.index = index;
    this.heading = heading.name() + (heading.unit().isEmpty() ? "" : " [" + heading.unit() + "]");
    label = Label.of(heading);
  }

  @Override
  public String toString() {
    return "column " + (index + 1) + (heading.isEmpty() ? "" : " (" + heading + ")");
  }
}

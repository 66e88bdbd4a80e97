package org.soilpoint.cube.run;

import java.util.ArrayList;
import java.util.List;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.result.Column;
import org.soilpoint.result.Row;

/** The largest difference in each column between two streams of rows. */
final class Differences {
  private final List<Column> columns;
  private final double modulus;
  private final double[] largest, difference, time;
  private long rows;

  Differences(Plan plan) {
    columns = plan.table().columns();
    modulus = plan.bulkModulus();
    largest = new double[columns.size()];
    difference = new double[columns.size()];
    time = new double[columns.size()];
  }

  void add(Row point, Row cube) {
    // Where the cube stops between two of the driver's rows, its last has no partner.
    if (point.get("step") != cube.get("step") || !isSameTime(point, cube)) {
      return;
    }
    rows++;
    for (int i = 0; i < largest.length; i++) {
      largest[i] = Math.max(largest[i], Math.abs(point.get(i)));
      double gap = Math.abs(point.get(i) - cube.get(i));
      if (gap > difference[i] || Double.isNaN(gap)) {
        difference[i] = gap;
        time[i] = point.get("time");
      }
    }
  }

  long rows() {
    return rows;
  }

  List<CrossCheck.Gap> gaps() {
    double stress = level("sig_.*|pore_pressure");
    // A test that hardly strains is measured against the strain that its stress stands for.
    double strain = level("eps_[xyz]+");
    strain = strain > 1e-6 * stress / modulus ? strain : stress / modulus;
    List<CrossCheck.Gap> gaps = new ArrayList<>();
    for (int i = 0; i < largest.length; i++) {
      Column column = columns.get(i);
      if (!column.discrete() && column.dimension() != Dimension.TIME) {
        double level =
            switch (column.dimension()) {
              case STRESS -> stress;
              case STRAIN -> strain;
              default -> 1;
            };
        double relative = difference[i] == 0 ? 0 : difference[i] / Math.max(level, largest[i]);
        gaps.add(new CrossCheck.Gap(column.name(), relative, time[i]));
      }
    }
    return gaps;
  }

  private static boolean isSameTime(Row point, Row cube) {
    return Math.abs(point.get("time") - cube.get("time")) <= 1e-12 * point.get("time");
  }

  private double level(String names) {
    double level = 0;
    for (int i = 0; i < largest.length; i++) {
      level = Math.max(level, columns.get(i).name().matches(names) ? largest[i] : 0);
    }
    return level;
  }
}

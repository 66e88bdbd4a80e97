package org.soilpoint.cli.aster;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.soilpoint.result.Row;

/** A column of a laboratory test. Stresses are effective; normal components count compression. */
enum Gauge {
  INST,
  EPS_AXI,
  EPS_LAT,
  EPS_VOL,
  SIG_AXI,
  SIG_LAT,
  P,
  Q,
  /** The Q of the monotonic tests. */
  ABSOLUTE_Q,
  /** The Q of TRIA_DR_C_D. */
  NEGATED_Q,
  PRE_EAU,
  RU,
  GAMMA,
  SIG_XY;

  /** The columns of the undrained cyclic tests. */
  static final List<Gauge> UNDRAINED_CYCLES = triaxial(Q, PRE_EAU, RU);

  /** Returns the time, the strains, the stresses and P, then these. */
  static List<Gauge> triaxial(Gauge... last) {
    return Stream.concat(
            Stream.of(INST, EPS_AXI, EPS_LAT, EPS_VOL, SIG_AXI, SIG_LAT, P), Stream.of(last))
        .toList();
  }

  String heading() {
    return this == ABSOLUTE_Q || this == NEGATED_Q ? "Q" : name();
  }

  /** Returns how to read it from the rows of the run that starts with this one. */
  ToDoubleFunction<Row> reader(Row first) {
    return switch (this) {
      case INST -> scaled(first, "time", 1);
      case EPS_AXI -> scaled(first, "eps_a", 1);
      case EPS_LAT -> scaled(first, "eps_xx", -1);
      case EPS_VOL -> scaled(first, "eps_v", 1);
      case SIG_AXI -> scaled(first, "sig_zz", -1);
      case SIG_LAT -> scaled(first, "sig_xx", -1);
      case P -> scaled(first, "p", 1);
      case Q -> scaled(first, "q", 1);
      case ABSOLUTE_Q -> {
        ToDoubleFunction<Row> q = Q.reader(first);
        yield row -> Math.abs(q.applyAsDouble(row));
      }
      case NEGATED_Q -> scaled(first, "q", -1);
      case PRE_EAU -> scaled(first, "pore_pressure", 1);
      case RU -> scaled(first, "pore_pressure", 1 / first.get("p"));
      case GAMMA -> scaled(first, "eps_xy", 2);
      case SIG_XY -> scaled(first, "sig_xy", 1);
    };
  }

  /** Returns its values along a run. */
  double[] along(List<Row> rows) {
    return rows.stream().mapToDouble(reader(rows.get(0))).toArray();
  }

  private static ToDoubleFunction<Row> scaled(Row first, String column, double factor) {
    int index = first.indexOf(column);
    return row -> factor * row.get(index);
  }
}

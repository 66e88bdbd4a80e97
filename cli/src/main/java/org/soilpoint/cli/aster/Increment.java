package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.soilpoint.wording.Words;

/** INCREMENT and ARCHIVAGE: the instants of a run, and those that its table keeps. */
final class Increment {
  private static final double PRECISION = 1e-6;

  private Increment() {}

  /** Returns the instants, the initial one first. */
  static double[] read(Keywords command) {
    command.raw("INCREMENT");
    Keywords group = command.group("INCREMENT");
    double[] all = instants(group);
    if (all.length < 2 || !(smallestStep(all) > 0)) {
      throw group.error("LIST_INST", "must have two instants or more, each later than the last");
    }
    double tolerance = group.real("PRECISION", PRECISION) * smallestStep(all);
    int first = end(group, "INST_INIT", all, tolerance, 0),
        last = end(group, "INST_FIN", all, tolerance, all.length - 1);
    if (first >= last) {
      throw group.error(
          "LIST_INST", "has no step between the first and the last instant that are asked for");
    }
    return Arrays.copyOfRange(all, first, last + 1);
  }

  /** Returns the rows that ARCHIVAGE keeps on an element; the first and the last always are. */
  static IntPredicate archived(Keywords group, double[] times) {
    group.ignore("CHAM_EXCLU");
    double precision = group.real("PRECISION", PRECISION);
    boolean relative = group.choice("CRITERE", "RELATIF", "ABSOLU").equals("RELATIF");
    int stride = group.integer("PAS_ARCH", 1);
    double[] wanted =
        group.has("LIST_INST") ? instants(group) : group.has("INST") ? group.reals("INST") : null;
    if (stride < 1) {
      throw group.error("PAS_ARCH", "must be at least 1");
    } else if (wanted == null) {
      return row -> row % stride == 0 || row == times.length - 1;
    }
    var sorted = new TreeSet<>(Arrays.stream(wanted).boxed().toList());
    return row -> {
      double gap = Math.abs(precision * (relative ? times[row] : 1));
      return row == 0
          || row == times.length - 1
          || !sorted.subSet(times[row] - gap, true, times[row] + gap, true).isEmpty();
    };
  }

  private static int end(Keywords group, String key, double[] all, double tolerance, int usual) {
    if (!group.has(key) && !group.has("NUME_" + key)) {
      return usual;
    } else if (group.oneOf(key, "NUME_" + key).equals(key)) {
      double time = group.real(key);
      return IntStream.range(0, all.length)
          .filter(i -> Math.abs(all[i] - time) <= tolerance)
          .findFirst()
          .orElseThrow(
              () ->
                  group.error(key, "= " + Words.number(time) + " is not an instant of LIST_INST"));
    }
    int number = group.integer("NUME_" + key);
    if (number < 0 || number >= all.length) {
      throw group.error("NUME_" + key, "= " + number + ", expected from 0 to " + (all.length - 1));
    }
    return number;
  }

  private static double[] instants(Keywords group) {
    return group
        .result("LIST_INST", Instants.class, "the result of DEFI_LIST_REEL or DEFI_LIST_INST")
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static double smallestStep(double[] times) {
    return IntStream.range(1, times.length)
        .mapToDouble(i -> times[i] - times[i - 1])
        .min()
        .orElse(0);
  }
}

package org.soilpoint.cli.aster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.experiment.Condition;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** The six rows C₁ σ + C₂ ε = g(t) of SIMU_POINT_MAT, in either of their forms, as conditions. */
final class Loads {
  private final CommandFile file;
  private final Keywords command;

  /** The instants, the initial one first. */
  private final double[] times;

  /** On tensor components: the stresses, then the strains. */
  private final double[][] rows = new double[6][12];

  private final double[][] g;

  Loads(CommandFile file, Keywords command, double[] times) {
    this.file = file;
    this.command = command;
    this.times = times;
    g = new double[6][times.length - 1];
    command.refuse("GRAD_IMPOSE", "soilpoint works in small strains");
    if (command.has("MATR_C1") || command.has("MATR_C2")) {
      Stream.of("SIGM_IMPOSE", "EPSI_IMPOSE")
          .forEach(key -> command.refuse(key, "it cannot go with MATR_C1 or MATR_C2"));
      readMatrices();
    } else {
      command.refuse("VECT_IMPO", "it needs MATR_C1 or MATR_C2, without which code_aster drops it");
      readComponents();
    }
    turn(command.real("ANGLE", 0));
  }

  List<Condition> conditions() {
    return IntStream.range(0, 6).mapToObj(i -> Condition.to(expression(rows[i]), g[i])).toList();
  }

  /** Returns the largest strain that is imposed on its own. */
  double largestStrain() {
    return IntStream.range(0, 6)
        .filter(i -> rows[i][6 + i] == 1)
        .mapToObj(i -> g[i])
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private void readComponents() {
    Keywords stresses = command.group("SIGM_IMPOSE"), strains = command.group("EPSI_IMPOSE");
    for (int i = 0; i < 6; i++) {
      String stress = Behaviour.STRESSES.get(i), strain = Behaviour.STRAINS.get(i);
      rows[i][strains.has(strain) ? 6 + i : i] = 1;
      if (strains.has(strain) && stresses.has(stress)) {
        throw strains.error(strain, "and " + stress + " are both imposed; keep one");
      } else if (strains.has(strain) || stresses.has(stress)) {
        g[i] = strains.has(strain) ? sample(strains, strain) : sample(stresses, stress);
      }
    }
  }

  /** Its matrices act on Mandel vectors, and g₄ to g₆ are multiplied by √2. */
  private void readMatrices() {
    for (String key : List.of("MATR_C1", "MATR_C2")) {
      for (Keywords entry : command.groups(key)) {
        int i = index(entry, "NUME_LIGNE"), j = index(entry, "NUME_COLONNE");
        rows[i][key.equals("MATR_C1") ? j : 6 + j] =
            entry.real("VALE") * (Mandel.weight(j) / Mandel.weight(i));
      }
    }
    for (int i = 0; i < 6; i++) {
      if (Arrays.stream(rows[i]).allMatch(term -> term == 0)) {
        rows[i][i] = 1;
      }
    }
    for (Keywords entry : command.groups("VECT_IMPO")) {
      g[index(entry, "NUME_LIGNE")] = sample(entry, "VALE");
    }
  }

  /** g ← R g Rᵀ, for a rotation about z. */
  private void turn(double degrees) {
    if (degrees == 0) {
      return;
    } else if (command.has("MATR_C1")
        || command.has("MATR_C2")
        || IntStream.range(0, 6).anyMatch(i -> rows[i][6 + i] != 1)) {
      throw command.error("ANGLE", "is supported only with all six strains in EPSI_IMPOSE");
    }
    double c = Math.cos(Math.toRadians(degrees)), s = Math.sin(Math.toRadians(degrees));
    for (int t = 0; t < g[0].length; t++) {
      double xx = g[0][t], yy = g[1][t], xy = g[3][t], xz = g[4][t], yz = g[5][t];
      g[0][t] = c * c * xx + s * s * yy - 2 * s * c * xy;
      g[1][t] = s * s * xx + c * c * yy + 2 * s * c * xy;
      g[3][t] = s * c * (xx - yy) + (c * c - s * s) * xy;
      g[4][t] = c * xz - s * yz;
      g[5][t] = s * xz + c * yz;
    }
  }

  private double[] sample(Keywords group, String key) {
    Curve load =
        group.result(
            key,
            Curve.class,
            "a function of INST, such as the result of DEFI_FONCTION or DEFI_CONSTANTE");
    if (!load.variable().isEmpty() && !load.variable().equals("INST")) {
      throw group.error(key, "is a function of " + load.variable() + ", expected one of INST");
    }
    double[] values = new double[times.length - 1];
    try {
      Arrays.setAll(values, i -> load.at(times[i + 1]));
    } catch (ScriptError e) {
      throw group.error(key, "has no value at an instant of the run: " + e.getMessage());
    }
    for (double corner : load.corners()) {
      int next = -Arrays.binarySearch(times, corner) - 1;
      if (next > 0
          && next < times.length
          && Math.min(corner - times[next - 1], times[next] - corner)
              > 1e-6 * (times[next] - times[next - 1])) {
        file.warn(
            group.line(),
            key
                + " has a point at INST = "
                + Words.number(corner)
                + ", between two instants, so any corner there is cut off");
        break;
      }
    }
    return values;
  }

  private static int index(Keywords entry, String key) {
    int number = entry.integer(key);
    if (number < 1 || number > 6) {
      throw entry.error(key, "= " + number + ", expected from 1 to 6");
    }
    return number - 1;
  }

  private static String expression(double[] row) {
    var text = new StringBuilder();
    for (int j = 0; j < 12; j++) {
      if (row[j] != 0) {
        text.append(row[j] < 0 ? " - " : " + ")
            .append(Math.abs(row[j]) == 1 ? "" : Math.abs(row[j]) + " * ");
        text.append(j < 6 ? "sig_" : "eps_").append(Mandel.COMPONENTS.get(j % 6));
      }
    }
    return text.toString().replaceFirst("^ (\\+ )?", "");
  }
}

package org.soilpoint.cli;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.soilpoint.data.Channel;
import org.soilpoint.data.LabFile;
import org.soilpoint.data.LabTest;
import org.soilpoint.experiment.Initial;
import org.soilpoint.wording.Words;

/** What was understood of a laboratory file, in words. */
final class DataSummary {
  private DataSummary() {}

  static String of(LabFile file) {
    var text = new StringBuilder();
    file.layouts().forEach(layout -> text.append(columns(layout)));
    if (!file.tests().isEmpty()) {
      text.append(
          "Compression and contraction are positive (tension, in eps_xx to sig_yz), and the\nfile is taken to agree unless a note says otherwise.\n");
    }
    file.tests().forEach(test -> text.append('\n').append(test(test)));
    return text.toString();
  }

  private static String columns(LabFile.Layout layout) {
    var table = new Grid("  ").add("Column", "Heading", "Read as", "Unit");
    for (LabFile.Meaning column : layout.columns()) {
      table.add(
          String.valueOf(column.number()),
          column.heading(),
          column.channel().key(),
          column.unit().isEmpty() ? "?" : column.unit(),
          String.join("; ", column.reasons()));
    }
    var rest = new Grid("  ");
    if (!layout.unused().isEmpty()) {
      rest.add("Not used", String.join(", ", layout.unused()));
    }
    layout.notes().forEach(note -> rest.add("Note", note));
    return (layout.sheet().isEmpty() ? "" : "Sheet " + layout.sheet() + ": ")
        + layout.rows()
        + " rows of data\n"
        + table
        + rest
        + "\n";
  }

  private static String test(LabTest test) {
    var lines = new Grid("  ").add("Rows", test.rows() + " (" + test.place() + ")");
    if (test.kind().isEmpty()) {
      return test.name()
          + ": no test that can be fitted; if it is one, name its columns with --column, or its kind with --test\n"
          + lines;
    }
    lines.add(
        "Initial stress",
        test.initial()
            .map(DataSummary::stress)
            .orElse("not in the file; a fit needs initial = { pressure = ... }"));
    test.initial()
        .ifPresent(
            start -> {
              lines.add(
                  "Void ratio",
                  start.voidRatio().isPresent()
                      ? Words.number(start.voidRatio().getAsDouble(), 4)
                      : "not known");
              if (start.suction() > 0) {
                lines.add("Suction", kilopascals(start.suction()));
              }
            });
    Map<Channel, double[]> readings = test.readings();
    switch (test.kind().get()) {
      case TRIAXIAL -> peak(lines, readings, Channel.Q, Channel.EPS_A);
      case OEDOMETER -> peak(lines, readings, Channel.VERTICAL_STRESS, Channel.EPS_A);
      case ISOTROPIC -> peak(lines, readings, Channel.P, Channel.EPS_V);
      case SIMPLE_SHEAR -> peak(lines, readings, Channel.SHEAR_STRESS, Channel.SHEAR_STRAIN);
      case PATH -> peak(lines, readings, Channel.SIG_ZZ, Channel.EPS_ZZ);
    }
    test.notes().forEach(note -> lines.add("Note", note));
    return test.name()
        + ": "
        + Words.of(test.drainage())
        + " "
        + test.kind().get()
        + " test\n"
        + lines;
  }

  private static String stress(Initial initial) {
    double[] stress = initial.stress();
    if (stress[0] != stress[1] || stress[3] != 0 || stress[4] != 0 || stress[5] != 0) {
      return Arrays.stream(stress).mapToObj(DataSummary::kilopascals).collect(joining(", "))
          + " (sig_xx to sig_yz)";
    }
    String vertical = kilopascals(0 - stress[2]);
    return stress[0] == stress[2]
        ? vertical + ", isotropic"
        : vertical + " vertical, " + kilopascals(0 - stress[0]) + " lateral";
  }

  private static void peak(
      Grid lines, Map<Channel, double[]> readings, Channel load, Channel strain) {
    double[] loads = readings.getOrDefault(load, new double[0]), strains = readings.get(strain);
    IntStream.range(0, loads.length)
        .filter(row -> !Double.isNaN(loads[row]))
        .boxed()
        .max(Comparator.comparingDouble(row -> Math.abs(loads[row])))
        .ifPresent(
            row -> {
              String at =
                  strains == null || Double.isNaN(strains[row])
                      ? ""
                      : " at " + strain.key() + " = " + Words.number(100 * strains[row], 4) + " %";
              lines.add("Peak " + load.key(), kilopascals(loads[row]) + at);
            });
  }

  private static String kilopascals(double stress) {
    return Words.number(stress / 1000, 5) + " kPa";
  }
}

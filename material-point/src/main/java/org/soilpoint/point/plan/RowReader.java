package org.soilpoint.point.plan;

import java.util.List;
import org.soilpoint.law.StateVariable;
import org.soilpoint.result.Row;
import org.soilpoint.tensor.Mandel;

/** Turns a result row back into the specimen that it shows. */
public final class RowReader {
  private final List<StateVariable> variables;
  private final int time, strain, stress, porePressure, suction, firstVariable;
  private final int cycle, ratio, swing;

  public RowReader(Plan plan) {
    List<String> names = plan.table().columns().stream().map(column -> column.name()).toList();
    variables = plan.test().material().stateVariables();
    time = names.indexOf("time");
    strain = names.indexOf("eps_xx");
    stress = names.indexOf("sig_xx");
    porePressure = names.indexOf("pore_pressure");
    suction = names.indexOf("suction");
    firstVariable = variables.isEmpty() ? 0 : names.indexOf(variables.get(0).name());
    cycle = names.indexOf("cycle");
    ratio = names.indexOf("ru");
    swing = names.indexOf("strain_swing");
  }

  public void read(Row row, Specimen specimen) {
    for (int c = 0; c < 6; c++) {
      specimen.strain[c] = Mandel.weight(c) * row.get(strain + c);
      specimen.state.stress()[c] = Mandel.weight(c) * row.get(stress + c);
    }
    for (int i = 0; i < variables.size(); i++) {
      specimen.state.set(variables.get(i), row.get(firstVariable + i));
    }
    specimen.state.setSuction(row.get(suction));
    specimen.porePressure = row.get(porePressure);
    specimen.time = row.get(time);
    if (cycle >= 0) {
      specimen.cycle = row.get(cycle);
      specimen.porePressureRatio = row.get(ratio);
      specimen.strainSwing = row.get(swing);
    }
  }
}

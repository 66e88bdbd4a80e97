package org.soilpoint.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Until;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.point.plan.RowReader;
import org.soilpoint.point.plan.Shearing;
import org.soilpoint.point.plan.Specimen;
import org.soilpoint.point.plan.StagePlan;
import org.soilpoint.point.plan.Table;
import org.soilpoint.result.Row;

/**
 * Derives results from the rows of one run, as a solver streams them: {@code solver.run(test,
 * analysis)}. They are as fine as the rows are.
 *
 * <p>Liquefaction is ru = 0.95, or a double-amplitude strain of 5 % (7.5 % in simple shear). A
 * stage that runs {@code until} a value of {@code ru} or {@code strain_swing} uses that value
 * instead.
 */
public final class Analysis implements Consumer<Row> {
  private record Meters(int stage, StrengthMeter strength, Optional<CycleMeter> cycles) {
    StageResults results() {
      return new StageResults(stage, strength.result(), cycles.map(CycleMeter::result));
    }
  }

  private final Plan plan;
  private final RowReader reader;
  private final List<Meters> meters = new ArrayList<>();
  private Specimen before, now;
  private @Nullable Meters current;

  /** Prepares for the rows of this case. */
  public Analysis(Case test) {
    plan = new Plan(test);
    reader = new RowReader(plan);
    before = plan.initialSpecimen();
    now = plan.initialSpecimen();
  }

  @Override
  public void accept(Row row) {
    Specimen storage = before;
    before = now;
    now = storage;
    reader.read(row, now);
    int stage = (int) row.get(Table.STAGE);
    if (stage == 0) {
      return;
    } else if (current == null || current.stage() != stage) {
      current = begin(plan.stages().get(stage - 1));
      meters.add(current);
    }
    current.strength().add(before, now);
    if (current.cycles().isPresent()) {
      current.cycles().get().add(before, now);
    }
  }

  /** Returns the results so far, for each stage that has given a row. */
  public List<StageResults> stages() {
    return meters.stream().map(Meters::results).toList();
  }

  private Meters begin(StagePlan stage) {
    Shearing shearing = Shearing.of(stage.stage());
    double ratio = criterion(stage, "ru", 0.95);
    double strain = criterion(stage, "strain_swing", shearing == Shearing.SIMPLE ? 0.075 : 0.05);
    return new Meters(
        stage.number(),
        new StrengthMeter(shearing, before),
        stage.stage().isCyclic()
            ? Optional.of(new CycleMeter(stage, before, ratio, strain))
            : Optional.empty());
  }

  private static double criterion(StagePlan stage, String column, double usual) {
    Optional<Until> until = stage.stage().until();
    return until
        .filter(u -> u.isAbove() && u.quantity().equals(column) && u.threshold() > 0)
        .map(Until::threshold)
        .orElse(usual);
  }
}

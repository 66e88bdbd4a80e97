package org.soilpoint.point.casefile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Expression;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.text.DelimitedText;
import org.soilpoint.point.text.Setting;
import org.soilpoint.point.text.TextFile;
import org.soilpoint.point.text.Unit;

/** Reads the file of a path stage. It keeps only the time and the columns that drive. */
final class PathReader {
  private record Series(int column, Unit unit, DoubleStream.Builder values) {}

  private final Path caseFile;
  private final StressUnit unit;
  private final Soil soil;
  private final Consumer<Path> inputs;

  PathReader(Path caseFile, StressUnit unit, Soil soil, Consumer<Path> inputs) {
    this.caseFile = caseFile;
    this.unit = unit;
    this.soil = soil;
    this.inputs = inputs;
  }

  Optional<Stage> read(Setting path, Setting columns) {
    Optional<List<Expression>> listed =
        columns.list(Setting::text).flatMap(names -> expressions(names, columns));
    Path file =
        path.text()
            .flatMap(name -> TextFile.resolve(caseFile.resolveSibling(""), name, path))
            .orElse(null);
    if (file == null) {
      return Optional.empty();
    }
    inputs.accept(file);
    try (DelimitedText text = DelimitedText.open(file)) {
      if (listed.isPresent() != columns.isPresent()) {
        return Optional.empty();
      }
      var header = new PathColumns(text, unit, soil.columns().keySet(), path);
      boolean chosen =
          listed.isPresent()
              ? header.chooseListed(listed.get(), columns)
              : header.chooseByDefault();
      return chosen ? Optional.of(follow(text, header)) : Optional.empty();
    } catch (IOException e) {
      path.error("cannot read the path file " + file + ": " + TextFile.reason(e));
    } catch (InputException e) {
      e.problems().forEach(path::error);
    }
    return Optional.empty();
  }

  /** The time is read whether or not it is listed. */
  private Optional<List<Expression>> expressions(List<String> names, Setting columns) {
    List<String> driving = names.stream().filter(name -> !name.equals("time")).toList();
    if (driving.isEmpty()) {
      columns.error("time alone drives nothing; list a stress or a strain");
      return Optional.empty();
    }
    List<Expression> all = new ArrayList<>();
    driving.forEach(
        name -> columns.attempt(() -> Expression.parse(name, unit)).ifPresent(all::add));
    return all.size() == driving.size() ? Optional.of(all) : Optional.empty();
  }

  private static Stage follow(DelimitedText text, PathColumns header) throws IOException {
    List<PathColumns.Driver> drivers = header.drivers();
    List<Series> series = new ArrayList<>();
    drivers.forEach(d -> series.add(series(header, d.column(), d.expression().dimension())));
    Series time = header.time() < 0 ? null : series(header, header.time(), Dimension.TIME);
    double latest = Double.NEGATIVE_INFINITY;
    while (text.next()) {
      for (Series each : series) {
        each.values.add(text.number(each.column, each.unit));
      }
      if (time != null) {
        double now = text.number(time.column, time.unit);
        if (now < latest) {
          text.error(time.column, "is earlier than in the row before; time must not fall");
        }
        latest = now;
        time.values.add(now);
      }
    }
    List<Condition> conditions = new ArrayList<>();
    for (PathColumns.Driver driver : drivers) {
      conditions.add(Condition.to(driver.expression(), series.remove(0).values.build().toArray()));
    }
    Stage stage = Stage.path(conditions);
    return time == null ? stage : stage.withTimes(time.values.build().toArray());
  }

  private static Series series(PathColumns header, int column, Dimension dimension) {
    return new Series(column, header.unit(column, dimension), DoubleStream.builder());
  }
}

package org.soilpoint.reference.trace;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.Condition;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.Stage;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Material;
import org.soilpoint.law.State;
import org.soilpoint.reference.Resources;
import org.soilpoint.tensor.Mandel;

/** A pair of files, NAME.json and NAME.csv, in the format that docs/validation.md describes. */
public final class Trace {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setHeader().get();

  private final Path file;
  private final Map<String, Object> header;
  private final Map<String, double[]> columns = new LinkedHashMap<>();

  private Trace(Path file) throws IOException {
    this.file = file;
    header = JSON.std.mapFrom(Files.readString(file));
    try (CSVParser table =
        CSVParser.parse(Files.readString(file.resolveSibling(stem() + ".csv")), FORMAT)) {
      List<CSVRecord> rows = table.getRecords();
      for (String name : table.getHeaderNames()) {
        columns.put(
            name, rows.stream().mapToDouble(r -> Double.parseDouble(r.get(name))).toArray());
      }
    }
  }

  /** Reads a trace, given its JSON file. */
  public static Trace read(Path json) {
    try {
      return new Trace(json);
    } catch (IOException e) {
      throw new UncheckedIOException(json + ": " + e.getMessage(), e);
    }
  }

  /** Reads every trace in a folder and its subfolders. */
  public static List<Trace> readAll(Path folder) {
    return Resources.find(folder, ".json").stream().map(Trace::read).toList();
  }

  /** Returns the law and the file's name, such as {@code mohr-coulomb/spiral-3d}. */
  public String name() {
    return get("law", String.class) + "/" + stem();
  }

  /** Returns the equal increments from row to row at which the tolerances hold. */
  public int substeps() {
    return get("substeps", Number.class).intValue();
  }

  /** Tells whether it is a workload of the benchmarks. */
  public boolean isBenchmark() {
    return header.containsKey("benchmark") && get("benchmark", Boolean.class);
  }

  /** Returns the equal increments from row to row in a benchmark. */
  public int benchSubsteps() {
    return get("bench_substeps", Number.class).intValue();
  }

  @Override
  public String toString() {
    return name();
  }

  Material material() {
    return Material.of(get("law", String.class), numbers("parameters"));
  }

  /** Returns the trace as a case: a path of strains and suction, with one step for each row. */
  Case toCase() {
    State start = initialState(material());
    double[] stress = new double[6];
    Arrays.setAll(stress, i -> Mandel.component(start.stress(), i));
    Initial initial = Initial.ofStress(stress).withSuction(start.suction());
    for (var variable : numbers("initial_state").entrySet()) {
      initial = initial.withState(variable.getKey(), variable.getValue());
    }
    List<Condition> path =
        columns.keySet().stream()
            .filter(name -> name.matches("eps_[xyz]{2}|suction"))
            .map(name -> Condition.to(name, column(name)))
            .toList();
    Material stable = material().with(numbers("cross_check_parameters"));
    return Case.of(stable, initial).then(Stage.path(path).withSteps(1));
  }

  State initialState(Material material) {
    List<?> components = get("initial_stress", List.class);
    double[] stress = components.stream().mapToDouble(x -> ((Number) x).doubleValue()).toArray();
    double suction = header.containsKey("initial_suction") ? number("initial_suction") : 0;
    return material.start(Mandel.of(stress), suction, numbers("initial_state")).state();
  }

  int rows() {
    return column("eps_xx").length;
  }

  /** Returns the tensor in the columns with this prefix, as a Mandel vector. */
  double[] tensor(String prefix, int row) {
    return Mandel.of(
        Mandel.COMPONENTS.stream().mapToDouble(c -> column(prefix + c)[row]).toArray());
  }

  double suctionIncrement(int row) {
    double[] suction = columns.get("suction");
    return suction == null ? 0 : suction[row] - suction[row - 1];
  }

  List<String> stateColumns() {
    return columns.keySet().stream().filter(n -> !n.matches("(eps|sig)_[xyz]{2}|suction")).toList();
  }

  double[] column(String name) {
    double[] values = columns.get(name);
    if (values == null) {
      throw new InputException(file.toString(), "its table has no column '" + name + "'");
    }
    return values;
  }

  double stressTolerance() {
    return number("tolerance");
  }

  double stateTolerance(String column) {
    Double exception = numbers("state_tolerance_by_column").get(column);
    return exception == null ? number("state_tolerance") : exception;
  }

  private String stem() {
    return String.valueOf(file.getFileName()).replaceFirst("\\.json$", "");
  }

  private double number(String key) {
    return get(key, Number.class).doubleValue();
  }

  /** An absent object is empty. */
  private Map<String, Double> numbers(String key) {
    Map<?, ?> object = header.containsKey(key) ? get(key, Map.class) : Map.of();
    Map<String, Double> numbers = new LinkedHashMap<>();
    object.forEach((name, value) -> numbers.put((String) name, ((Number) value).doubleValue()));
    return numbers;
  }

  private <T> T get(String key, Class<T> type) {
    Object value = header.get(key);
    if (!type.isInstance(value)) {
      throw new InputException(file.toString(), "give '" + key + "', a " + type.getSimpleName());
    }
    return type.cast(value);
  }
}

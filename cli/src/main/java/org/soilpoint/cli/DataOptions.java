package org.soilpoint.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilpoint.data.Hints;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.point.text.TomlDocument;
import picocli.CommandLine.Option;

/** The keys of a fit file's [[data]], as options. They are read as TOML, by the same reader. */
final class DataOptions {
  @Option(
      names = "--column",
      paramLabel = "KEY=NAME",
      description = "The column of a channel, by name or number: q=Dev, eps_a=2.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--unit",
      paramLabel = "KEY=UNIT",
      description = "The unit of a channel: q=kPa, eps_a=percent, eps_a=fraction.")
  Map<String, String> units = new LinkedHashMap<>();

  @Option(
      names = "--sign",
      paramLabel = "KEY=-1",
      description = "-1 if compression is negative in this channel; otherwise 1.")
  Map<String, String> signs = new LinkedHashMap<>();

  @Option(names = "--sheet", paramLabel = "NAME", description = "One sheet of a workbook.")
  @Nullable String sheet;

  @Option(names = "--rows", paramLabel = "FIRST-LAST", description = "Rows of data, from 1: 21-40.")
  @Nullable String rows;

  @Option(names = "--select", paramLabel = "ID", description = "One test of several.")
  @Nullable String select;

  @Option(names = "--stage", paramLabel = "ID", description = "One stage; by default, the shear.")
  @Nullable String stage;

  @Option(
      names = "--test",
      paramLabel = "KIND",
      description = "triaxial, oedometer, isotropic, simple-shear or path.")
  @Nullable String test;

  @Option(names = "--drainage", paramLabel = "WORD", description = "drained or undrained.")
  @Nullable String drainage;

  @Option(names = "--height", paramLabel = "LENGTH", description = "The specimen's height: 100mm.")
  @Nullable String height;

  @Option(names = "--diameter", paramLabel = "LENGTH", description = "Its diameter: 50mm.")
  @Nullable String diameter;

  @Option(
      names = "--initial",
      paramLabel = "KEY=VALUE|FILE",
      description =
          "pressure=100kPa, vertical_stress, stress, k0, void_ratio or suction; or a file with a row for each test.")
  List<String> initial = new ArrayList<>();

  private static final String SOURCE = "options";
  private static final Pattern ENTRY = Pattern.compile("(?s) *(\\w+) *= *(.*)");

  private final List<String> lines = new ArrayList<>();

  /** The option that each line came from. */
  private final List<String> origins = new ArrayList<>();

  Hints hints(Path folder) {
    columns.forEach((key, name) -> add("--column", "columns." + quoted(key), quoted(name)));
    units.forEach((key, unit) -> add("--unit", "units." + quoted(key), quoted(unit)));
    signs.forEach((key, sign) -> add("--sign", "signs." + quoted(key), value(sign)));
    addText("sheet", sheet);
    addText("rows", rows);
    addText("select", select);
    addText("stage", stage);
    addText("test", test);
    addText("drainage", drainage);
    addText("height", height);
    addText("diameter", diameter);
    initial.forEach(this::addInitial);
    try {
      TomlDocument document = TomlDocument.of(SOURCE, lines);
      var hints = new Hints(document.root(), StressUnit.PA, folder);
      document.finish();
      return hints;
    } catch (InputException e) {
      throw new InputException(e.problems().stream().map(this::namingOption).toList());
    }
  }

  private void addInitial(String text) {
    Matcher entry = ENTRY.matcher(text);
    if (!entry.matches()) {
      if (initial.size() > 1) {
        throw new InputException(
            "--initial", "give one file, or values as KEY=VALUE, but not both");
      }
      addText("initial", text);
      return;
    }
    String key = entry.group(1), typed = entry.group(2);
    List<String> values =
        key.equals("stress")
            ? List.of(typed.replaceAll("[\\[\\]\"]", "").split(",", -1))
            : List.of(typed);
    // No stress_unit is in sight here, and few would mean pascals.
    if (key.matches("pressure|suction|.*stress")
        && values.stream().anyMatch(v -> v.matches("[-+ \\d.eE]*[1-9][-+ \\d.eE]*"))) {
      throw new InputException("--initial", text + " has no unit; write a stress as in 100kPa");
    }
    String all = values.stream().map(DataOptions::value).collect(joining(", "));
    add("--initial", "initial." + key, key.equals("stress") ? "[" + all + "]" : all);
  }

  private void addText(String key, @Nullable String text) {
    if (text != null) {
      add("--" + key, key, quoted(text));
    }
  }

  private void add(String option, String key, String value) {
    origins.add(option);
    lines.add(key + " = " + value);
  }

  private Problem namingOption(Problem problem) {
    Matcher place = Pattern.compile(SOURCE + ":(\\d+)").matcher(problem.subject());
    return place.matches()
        ? new Problem(
            origins.get(Math.min(Integer.parseInt(place.group(1)), origins.size()) - 1),
            problem.message())
        : problem;
  }

  private static String value(String text) {
    return text.strip().matches("[-+]?(0|[1-9]\\d{0,9})(\\.\\d+)?") ? text : quoted(text);
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ")
        + '"';
  }
}

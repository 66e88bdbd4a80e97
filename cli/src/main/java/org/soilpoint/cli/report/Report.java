package org.soilpoint.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.jr.ob.JSON;
import com.samskivert.mustache.Mustache;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.casefile.CaseReader;
import org.soilpoint.point.text.TextFile;
import org.soilpoint.wording.Words;

/**
 * A page being put together. Stresses are drawn in the case's unit, but kPa for Pa; strains in %.
 */
public final class Report {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private final Path file;
  private final String title;
  private final String summary;
  private final StressUnit unit;
  private final List<List<@Nullable Float>> columns = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<String> prefixes = new ArrayList<>();
  private String prefix = "";
  private final List<Map<String, Object>> choices = new ArrayList<>();
  private final List<String> alerts = new ArrayList<>(), notes = new ArrayList<>();
  private final List<Map<String, Object>> chosenCurves = new ArrayList<>();

  public Report(CaseReader.Contents source, String summary) {
    this(source.inputs().get(0), source.test().title(), source.test().stressUnit(), summary);
  }

  /** Begins a page that ends with the text of the file. */
  public Report(Path file, String title, StressUnit given, String summary) {
    this.file = file;
    this.title = title;
    this.summary = summary;
    unit = given == StressUnit.PA ? StressUnit.KPA : given;
  }

  /** Adds a column of values in SI, and returns its number. One that is not finite is a gap. */
  public int column(DoubleStream values, Dimension dimension) {
    double factor =
        switch (dimension) {
          case STRESS -> 1 / unit.pascals();
          case INVERSE_STRESS -> unit.pascals();
          case STRAIN -> 100;
          default -> 1;
        };
    List<@Nullable Float> column = new ArrayList<>();
    values.forEach(value -> column.add(Double.isFinite(value) ? (float) (factor * value) : null));
    columns.add(column);
    return columns.size() - 1;
  }

  /** Returns the name of an axis with its unit. */
  public String label(String name, Dimension dimension) {
    String symbol =
        switch (dimension) {
          case NONE -> "–";
          case STRESS -> unit.symbol();
          case INVERSE_STRESS -> "1/" + unit.symbol();
          case STRAIN -> "%";
          case ANGLE -> "°";
          case TIME -> "s";
        };
    return name + " (" + symbol + ")";
  }

  public void add(Chart chart) {
    charts.add(chart);
    prefixes.add(prefix);
  }

  /** Puts a label before the titles that follow. Only the last run's quantities can be chosen. */
  public void beginRun(String label) {
    prefix = label + ": ";
    choices.clear();
    chosenCurves.clear();
  }

  /** Puts a failure at the top of the page. */
  public void alert(String message) {
    alerts.add(message);
  }

  /** Says something about the plots. */
  public void note(String message) {
    notes.add(message);
  }

  /** Adds a curve to the plot whose axes the reader chooses. */
  void addChosenCurve(String name, Chart.Style style) {
    chosenCurves.add(Chart.ordered(Map.of("name", name, "style", Words.of(style))));
  }

  /** Offers a quantity for that plot, with its column for each curve. */
  void offer(String label, List<Integer> columnOfEachCurve) {
    String run = prefix.isEmpty() ? "" : ", " + prefix.replace(": ", "");
    choices.add(Chart.ordered(Map.of("label", label + run, "columns", columnOfEachCurve)));
  }

  public void write(OutputStream out) throws IOException {
    String name = String.valueOf(file.getFileName());
    Map<String, Object> data =
        Map.of(
            "columns", columns,
            "charts",
                IntStream.range(0, charts.size())
                    .mapToObj(i -> charts.get(i).json(prefixes.get(i)))
                    .toList(),
            "choices", choices,
            "chosenCurves", chosenCurves);
    Map<String, Object> page =
        Map.of(
            "title",
            title.isEmpty() ? name : title,
            "file",
            name,
            "case",
            caseText(file),
            "summary",
            summary,
            "alerts",
            alerts,
            "notes",
            notes,
            // With no '<' in it, no text of the user's can end the script.
            "data",
            JSON.std.asString(Chart.ordered(data)).replace("<", "\\u003c"),
            "echarts",
            resource(ECHARTS),
            "script",
            resource("report.js"));
    out.write(Mustache.compiler().compile(resource("report.html")).execute(page).getBytes(UTF_8));
  }

  private static String caseText(Path file) throws IOException {
    try (BufferedReader reader = TextFile.open(file)) {
      return reader.lines().collect(joining("\n"));
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}

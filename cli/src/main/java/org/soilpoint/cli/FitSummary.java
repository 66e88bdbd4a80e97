package org.soilpoint.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.soilpoint.calibration.Comparison;
import org.soilpoint.calibration.Estimate;
import org.soilpoint.calibration.Fit;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.calibration.file.FitFile;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.input.Problem;
import org.soilpoint.law.Dimension;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** A calibration's result, as text and as JSON. */
final class FitSummary {
  private final FitFile source;
  private final Fit fit;

  /** The prediction of each test that cross-validation left out. */
  private final Map<String, Comparison> leftOut = new LinkedHashMap<>();

  FitSummary(FitFile source, Fit fit, List<Fit> folds) {
    this.source = source;
    this.fit = fit;
    folds.stream()
        .flatMap(fold -> fold.comparisons().stream())
        .filter(test -> test.measurement().isForValidation())
        .forEach(test -> leftOut.put(test.measurement().name(), test));
  }

  String text() {
    var head =
        new Grid("")
            .add("Law", fit.material().declaration().id())
            .add("Misfit", "J = " + Words.number(fit.misfit(), 4));
    head.add(
        "Work",
        fit.simulations()
            + " simulations; "
            + fit.failedTrials()
            + " trials were infeasible or failed");
    String notes = notes();
    return (source.title().isEmpty() ? "" : source.title() + "\n\n")
        + head
        + estimates()
        + "\n"
        + tests()
        + (notes.isEmpty() ? "" : "\nFrom the files\n" + notes);
  }

  Map<String, Object> json() {
    Map<String, Object> parameters = new LinkedHashMap<>(), correlations = new LinkedHashMap<>();
    List<Estimate> all = fit.estimates();
    for (int i = 0; i < all.size(); i++) {
      Map<String, @Nullable Object> estimate = new LinkedHashMap<>(), row = new LinkedHashMap<>();
      estimate.put("value", all.get(i).value());
      estimate.put("standard_error", finite(all.get(i).standardError().orElse(Double.NaN)));
      for (int j = 0; j < all.size(); j++) {
        row.put(all.get(j).name(), finite(fit.correlation(i, j).orElse(Double.NaN)));
      }
      parameters.put(all.get(i).name(), estimate);
      correlations.put(all.get(i).name(), row);
    }
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("law", fit.material().declaration().id());
    result.put("misfit", fit.misfit());
    result.put("parameters", parameters);
    result.put("correlations", correlations);
    result.put("material", fit.material().values());
    result.put("tests", fit.comparisons().stream().map(this::json).toList());
    result.put("warnings", fit.warnings());
    result.put("notes", source.notes().stream().map(Problem::toString).toList());
    result.put("simulations", fit.simulations());
    result.put("failed_trials", fit.failedTrials());
    result.put("interrupted", fit.interrupted());
    return result;
  }

  static String role(Comparison test) {
    return test.measurement().isForValidation() ? "validation" : "fit";
  }

  private Map<String, @Nullable Object> json(Comparison test) {
    Map<String, @Nullable Object> entry = new LinkedHashMap<>(), errors = new LinkedHashMap<>();
    test.curves().forEach(curve -> errors.put(curve.name(), finite(curve.error())));
    entry.put("name", test.measurement().name());
    entry.put("role", role(test));
    entry.put("rows", test.driver().measured().size());
    entry.put("misfit", finite(test.misfit()));
    entry.put("errors", errors);
    Optional.ofNullable(leftOut.get(test.measurement().name()))
        .ifPresent(other -> entry.put("misfit_left_out", finite(other.misfit())));
    return entry;
  }

  /** A note that several tests share stands once. */
  private String notes() {
    Map<String, List<String>> testsByNote = new LinkedHashMap<>();
    source
        .notes()
        .forEach(
            note ->
                testsByNote
                    .computeIfAbsent(note.message(), any -> new ArrayList<>())
                    .add(note.subject()));
    var text = new StringBuilder();
    testsByNote.forEach(
        (note, tests) ->
            text.append(
                "  %s: %s\n"
                    .formatted(
                        tests.size() > 1 && tests.size() == fit.comparisons().size()
                            ? "all"
                            : String.join(", ", tests),
                        note)));
    return text.toString();
  }

  private String estimates() {
    var grid =
        new Grid("").add("Fitted", "value", "standard error", "correlation with those above");
    for (int i = 0; i < fit.estimates().size(); i++) {
      Estimate e = fit.estimates().get(i);
      var correlations = new StringBuilder();
      for (int j = 0; j < i; j++) {
        OptionalDouble value = fit.correlation(i, j);
        correlations.append(
            value.isPresent()
                ? String.format(Locale.ROOT, "%5.2f ", value.getAsDouble())
                : "    - ");
      }
      String error =
          e.standardError().isPresent()
              ? Quantities.beside(e.value(), e.standardError().getAsDouble(), e.dimension(), 2)
              : "-";
      grid.add(
          "  " + e.name(),
          Quantities.text(e.value(), e.dimension(), 5),
          error,
          correlations.toString());
    }
    return fit.estimates().isEmpty()
        ? ""
        : "\n"
            + grid
            + "  Standard errors assume that the law is right, linear near these values, and that errors\n"
            + "  correlate only along a curve. They leave out the scatter between specimens.\n";
  }

  private String tests() {
    var grid =
        new Grid("")
            .add(
                "Tests",
                "kind",
                "start",
                "rows",
                "misfit",
                leftOut.isEmpty() ? "" : "left out",
                "errors");
    for (Comparison test : fit.comparisons()) {
      Measurement measurement = test.measurement();
      String kind =
          (measurement.drainage() == Drainage.UNDRAINED ? "undrained " : "")
              + measurement.kind()
              + (measurement.isForValidation() ? ", predicted" : "");
      String start =
          "p "
              + Quantities.text(
                  Mandel.pressure(measurement.initial().stress()), Dimension.STRESS, 4)
              + measurement.initial().voidRatio().stream()
                  .mapToObj(e -> ", e " + Words.number(e, 3))
                  .collect(joining());
      Comparison out = leftOut.get(measurement.name());
      grid.add(
          "  " + measurement.name(),
          kind,
          start,
          String.valueOf(test.driver().measured().size()),
          error(test.misfit()),
          out == null ? "" : error(out.misfit()),
          test.curves().stream()
              .map(curve -> curve.name() + " " + error(curve.error()))
              .collect(joining(", ")));
    }
    return grid.toString();
  }

  private static String error(double value) {
    return Double.isNaN(value) ? "failed" : Words.number(value, 3);
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}

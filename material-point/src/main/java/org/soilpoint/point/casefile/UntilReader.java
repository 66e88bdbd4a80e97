package org.soilpoint.point.casefile;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilpoint.experiment.Expression;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.experiment.Until;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.text.Quantity;
import org.soilpoint.point.text.Setting;
import org.soilpoint.wording.Words;

/** Reads {@code until}: a column or expression, compared with a quantity or an expression. */
final class UntilReader {
  private static final Pattern COMPARISON =
      Pattern.compile("\\h*([^<>=≤≥]+?)\\h*([<>]=?|[≤≥])\\h*([^<>=≤≥]+?)\\h*");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");

  private static final Map<String, String> COLUMN_OF_KEY =
      Map.of(
          "axial_strain",
          "eps_a",
          "volumetric_strain",
          "eps_v",
          "deviator",
          "q",
          "pressure",
          "p",
          "shear_stress",
          "sig_xz");

  private UntilReader() {}

  static Optional<Until> read(Setting setting, Soil soil, StressUnit unit) {
    return setting.text().flatMap(t -> setting.attempt(() -> parse(t, soil, unit))).flatMap(u -> u);
  }

  /** Returns nothing if a name cannot be judged because the law is wrong. */
  private static Optional<Until> parse(String text, Soil soil, StressUnit unit) {
    Matcher parts = COMPARISON.matcher(text);
    if (!parts.matches()) {
      throw error(text, "is not one comparison by <, <=, > or >=, such as \"p < 1 kPa\"");
    }
    String left = parts.group(1), right = parts.group(3);
    boolean above = parts.group(2).matches(">=?|≥");
    if (NAME.matcher(left).matches() && !Expression.names().contains(left)) {
      return columnDimension(left, soil)
          .map(dimension -> threshold(text, right, dimension, unit))
          .map(value -> above ? Until.above(left, value) : Until.below(left, value));
    }
    Expression expression = Expression.parse(left, unit);
    double value = 0;
    if (NAME.matcher(right).results().anyMatch(n -> Expression.names().contains(n.group()))) {
      if (Expression.parse(right, unit).dimension() != expression.dimension()) {
        throw error(text, "compares a stress with a strain");
      }
      expression = Expression.parse(left + " - (" + right + ")", unit);
    } else {
      value = threshold(text, right, expression.dimension(), unit);
    }
    return Optional.of(above ? Until.above(expression, value) : Until.below(expression, value));
  }

  private static Optional<Dimension> columnDimension(String name, Soil soil) {
    Map<String, Dimension> columns = soil.columns();
    if (!columns.containsKey(name) && soil.isLawKnown()) {
      Set<String> names = new LinkedHashSet<>(columns.keySet());
      names.addAll(Expression.names());
      names.removeAll(Set.of("step", "stage", "flow"));
      String advice = Words.suggestion(COLUMN_OF_KEY.getOrDefault(name, name), names);
      throw new InputException("until", "unknown quantity '" + name + "'; " + advice);
    }
    return Optional.ofNullable(columns.get(name));
  }

  private static double threshold(String text, String right, Dimension dimension, StressUnit unit) {
    try {
      return Quantity.parse(right, dimension, unit);
    } catch (IllegalArgumentException e) {
      throw error(text, "has a threshold that " + e.getMessage());
    }
  }

  private static InputException error(String text, String fault) {
    return new InputException("until", "until = \"" + text + "\" " + fault);
  }
}

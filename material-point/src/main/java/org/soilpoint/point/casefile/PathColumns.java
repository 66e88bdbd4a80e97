package org.soilpoint.point.casefile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.soilpoint.experiment.Expression;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.text.DelimitedText;
import org.soilpoint.point.text.Heading;
import org.soilpoint.point.text.Setting;
import org.soilpoint.point.text.Unit;
import org.soilpoint.tensor.Mandel;
import org.soilpoint.wording.Words;

/** Decides which columns of a path file drive the stage. None is dropped by mistake in silence. */
final class PathColumns {
  record Driver(int column, Expression expression) {}

  private static final String TIME = "time", SUCTION = "suction";
  private static final List<String> STRAINS =
      Mandel.COMPONENTS.stream().map(component -> "eps_" + component).toList();

  private final DelimitedText text;
  private final StressUnit unit;
  private final Set<String> resultColumns;
  private final Setting path;
  private final List<String> names;
  private final List<Driver> drivers = new ArrayList<>();

  PathColumns(DelimitedText text, StressUnit unit, Set<String> resultColumns, Setting path) {
    this.text = text;
    this.unit = unit;
    this.resultColumns = resultColumns;
    this.path = path;
    names = text.headings().stream().map(heading -> simplify(heading.name())).toList();
  }

  /** Takes the columns that the stage lists; tells whether the file has them all. */
  boolean chooseListed(List<Expression> expressions, Setting columns) {
    for (Expression expression : expressions) {
      String name = simplify(expression.toString());
      if (names.contains(name)) {
        drivers.add(new Driver(names.indexOf(name), expression));
      } else {
        List<String> typed = text.headings().stream().map(Heading::name).toList();
        columns.error(
            "the path file has no column '%s'; it has %s"
                .formatted(expression, Words.list(typed, "and")));
      }
    }
    warnOfSlips(List.of(TIME));
    return drivers.size() == expressions.size();
  }

  /** Takes the six strains and the suction, or else all known columns; tells whether it could. */
  boolean chooseByDefault() {
    boolean strains = names.containsAll(STRAINS);
    boolean sound = true;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (strains && !STRAINS.contains(name) && !name.equals(SUCTION)) {
        continue;
      }
      try {
        drivers.add(new Driver(i, Expression.parse(name, unit)));
      } catch (InputException e) {
        sound &= name.isEmpty() || resultColumns.contains(name) || ignore(i, e);
      }
    }
    if (strains) {
      warnOfSlips(List.of(TIME, SUCTION));
    } else if (sound && drivers.isEmpty()) {
      String found = Words.list(text.headings().stream().map(Heading::name).toList(), "and");
      path.error(
          text.headerProblem(
              "no column can drive the path: found %s, expected names such as eps_zz, sig_xx or q"
                  .formatted(found)));
    }
    return sound && !drivers.isEmpty();
  }

  List<Driver> drivers() {
    return drivers;
  }

  /** Returns the column of the time; negative if there is none. */
  int time() {
    return names.indexOf(TIME);
  }

  /** Checks a column that is used, and returns its unit. Without one it is in SI. */
  Unit unit(int column, Dimension dimension) {
    Heading heading = text.headings().get(column);
    if (names.lastIndexOf(names.get(column)) != column) {
      path.error(text.headerProblem("two columns are named '" + heading.name() + "'; keep one"));
    }
    try {
      if (!heading.unit().isEmpty()) {
        return Unit.of(heading.unit(), dimension);
      }
    } catch (IllegalArgumentException e) {
      String spelt = describe(column) + " in [" + heading.unit() + "] ";
      path.error(text.headerProblem(spelt + e.getMessage()));
    }
    return Unit.bare(dimension, StressUnit.PA);
  }

  /** Reports a column that is not understood; false if it was probably meant to drive. */
  private boolean ignore(int column, InputException cause) {
    String name = names.get(column);
    Optional<String> meant = meant(name, Expression.names());
    boolean expression =
        List.of(name.split("\\W+", -1)).stream().anyMatch(Expression.names()::contains);
    if (meant.isEmpty() && !expression) {
      String advice = meant(name, List.of(TIME)).map(t -> "; did you mean 'time'?").orElse("");
      path.warn(describe(column) + " of the path file is not known, and is ignored" + advice);
      return true;
    }
    String advice =
        expression
            ? cause.problems().get(0).message() + "."
            : "did you mean '" + meant.get() + "'?";
    path.error(
        text.headerProblem(
            "%s is not known; %s To ignore it, list the others in 'columns'"
                .formatted(describe(column), advice)));
    return false;
  }

  private void warnOfSlips(List<String> optional) {
    List<String> absent = optional.stream().filter(name -> !names.contains(name)).toList();
    for (int i = 0; i < names.size(); i++) {
      String ignored = describe(i) + " of the path file is ignored; did you mean '";
      if (!resultColumns.contains(names.get(i))) {
        meant(names.get(i), absent).ifPresent(name -> path.warn(ignored + name + "'?"));
      }
    }
  }

  /** Any short name is one slip from p or q, so those must differ only in case or by a suffix. */
  private static Optional<String> meant(String name, Collection<String> known) {
    return known.stream()
        .filter(k -> k.equalsIgnoreCase(name) || name.matches(k + "[_'].*"))
        .findFirst()
        .or(() -> name.length() > 2 ? Words.nearest(name, known) : Optional.empty());
  }

  private String describe(int column) {
    return "column " + (column + 1) + " (" + text.headings().get(column).name() + ")";
  }

  /** Reads "Pore pressure" as pore_pressure. A lone P or Q is left: it may mean something else. */
  private static String simplify(String name) {
    String lower = name.length() == 1 ? name : name.toLowerCase(Locale.ROOT);
    return lower.replaceAll("(?<=[a-z]) +(?=[a-z])", "_").replace(" ", "");
  }
}

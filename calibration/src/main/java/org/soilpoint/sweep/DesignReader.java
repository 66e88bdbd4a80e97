package org.soilpoint.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilpoint.point.text.Place;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;
import org.soilpoint.point.text.TomlDocument;
import org.soilpoint.sweep.Axis.Spacing;
import org.soilpoint.wording.Words;

/** Reads the {@code [sweep]} table. */
final class DesignReader {
  private static final int MOST_RUNS = 1_000_000_000;
  private static final int MOST_AXES = 100;
  private static final Pattern QUANTITY =
      Pattern.compile(
          "\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)\\s*([^,\\d\\s].*?|1/.*?|)\\s*");

  private record Amount(double number, String unit) {}

  private final TomlDocument document;
  private final List<Axis> axes = new ArrayList<>();

  private DesignReader(TomlDocument document) {
    this.document = document;
  }

  static Design read(TomlDocument document) {
    Setting whole = document.root().require("sweep", "add a [sweep] table with what to vary");
    Section table = whole.section();
    var reader = new DesignReader(document);
    List<String> keys = new ArrayList<>(table.keys());
    keys.removeAll(List.of("samples", "seed"));
    keys.forEach(key -> reader.add(key, table.get(key)));
    if (table.isPresent() && (keys.isEmpty() || reader.axes.size() > MOST_AXES)) {
      table.error("[sweep] needs 1 to 100 numbers to vary, as in \"initial.pressure\" = [50, 100]");
    }

    boolean sampled = reader.axes.stream().anyMatch(axis -> axis.count() == 0);
    Setting samples = table.get("samples");
    int count = samples.integer().orElse(1);
    if (sampled && !samples.isPresent()) {
      table.error("a range without 'count' is sampled; give it one, or add samples = 100");
    } else if (count < 1) {
      samples.error(samples + ", expected >= 1");
    } else if (!sampled && samples.isPresent() && keys.size() <= reader.axes.size()) {
      samples.error("nothing is sampled; give a range without 'count', or remove 'samples'");
    }
    var design = new Design(reader.axes, count, table.get("seed").integer().orElse(1));
    if (design.size() > MOST_RUNS) {
      table.error("the sweep has " + Words.number(design.size()) + " runs; the limit is 1e9");
    }
    return design;
  }

  private void add(String name, Setting setting) {
    if (setting.isTable() && !setting.section().has("from") && !setting.section().has("count")) {
      // TOML reads an unquoted dotted key as nested tables.
      Section group = setting.section();
      group.keys().forEach(key -> add(name + "." + key, group.get(key)));
      return;
    }
    Optional<Place> place = document.locate(name);
    if (place.isEmpty()) {
      setting.error(
          "the case has no number at '%s'; name one that it gives, such as %s"
              .formatted(name, "\"initial.pressure\" or \"stage.1.axial_strain\""));
    }
    Optional<List<Amount>> amounts;
    Spacing spacing = Spacing.LIST;
    int count;
    if (setting.isTable()) {
      Section range = setting.section();
      Optional<Amount> from = amount(range.require("from", "give the first value"));
      Optional<Amount> to = amount(range.require("to", "give the last value"));
      amounts = from.flatMap(first -> to.map(last -> List.of(first, last)));
      boolean log = range.get("scale").word(List.of("linear", "log")).orElse("").equals("log");
      spacing = log ? Spacing.LOG : Spacing.LINEAR;
      count = range.get("count").integer().orElse(0);
      if (range.has("count") && count < 2) {
        setting.error("'count' of " + name + " must be at least 2");
      } else if (log && amounts.filter(a -> a.get(0).number * a.get(1).number <= 0).isPresent()) {
        setting.error("a log scale cannot reach 0; give " + name + " two ends of the same sign");
      }
    } else {
      amounts = setting.list(DesignReader::amount);
      count = amounts.map(List::size).orElse(1);
    }
    if (amounts.isPresent() && amounts.get().stream().map(Amount::unit).distinct().count() > 1) {
      setting.error("the values of " + name + " have different units; write them all in one");
    } else if (amounts.isPresent() && place.isPresent()) {
      List<Double> values = amounts.get().stream().map(Amount::number).toList();
      axes.add(new Axis(name, place.get(), amounts.get().get(0).unit(), values, spacing, count));
    }
  }

  private static Optional<Amount> amount(Setting setting) {
    Optional<Matcher> parts = setting.literal().map(QUANTITY::matcher);
    if (parts.isPresent() && !parts.get().matches()) {
      setting.error(setting + ", expected a finite number, or one with its unit");
      return Optional.empty();
    }
    return parts.map(found -> new Amount(Double.parseDouble(found.group(1)), found.group(2)));
  }
}

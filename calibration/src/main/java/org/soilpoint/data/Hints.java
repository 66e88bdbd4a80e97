package org.soilpoint.data;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilpoint.calibration.Measurement;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.experiment.Initial;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.law.Dimension;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;
import org.soilpoint.point.text.TextFile;

/** What the user says of a laboratory file, in a fit file's keys, where the file does not say. */
public final class Hints {
  final Map<Channel, String> columns = new EnumMap<>(Channel.class);
  final Map<Channel, String> units = new EnumMap<>(Channel.class);
  final Map<Channel, Integer> signs = new EnumMap<>(Channel.class);

  /** The specimen's size and initial state, in SI. */
  final Map<Channel, Double> given = new EnumMap<>(Channel.class);

  @Nullable String sheet, select, stage;
  @Nullable Path initialFile;
  Measurement.@Nullable Kind test;
  @Nullable Drainage drainage;
  int firstRow = 1, lastRow = Integer.MAX_VALUE;

  /** Says nothing. */
  public Hints() {}

  /**
   * Reads the keys of a table.
   *
   * @param folder where the names of files start
   */
  public Hints(Section table, StressUnit unit, Path folder) {
    test = table.get("test").choice(Measurement.Kind.class).orElse(null);
    drainage = table.get("drainage").choice(Drainage.class).orElse(null);
    sheet = table.get("sheet").literal().orElse(null);
    select = table.get("select").literal().orElse(null);
    stage = table.get("stage").literal().orElse(null);
    readRows(table.get("rows"));
    readChannels(
        table.get("columns").section(), table.get("units").section(), table.get("signs").section());
    readLength(table.get("height"), Channel.HEIGHT);
    readLength(table.get("diameter"), Channel.DIAMETER);
    Setting initial = table.get("initial");
    if (initial.isTable()) {
      readInitial(initial.section(), unit);
    } else {
      initialFile =
          initial.text().flatMap(name -> TextFile.resolve(folder, name, initial)).orElse(null);
    }
  }

  /** Takes the initial values of a table, where none is given yet. */
  public void readInitial(Section table, StressUnit unit) {
    boolean stressGiven =
        Stream.of(Channel.P, Channel.VERTICAL_STRESS, Channel.SIG_XX).anyMatch(given::containsKey);
    Setting stress =
        table
            .oneOf(List.of("pressure", "vertical_stress", "stress"))
            .filter(any -> !stressGiven)
            .orElse(null);
    if (stress != null && stress.key().equals("stress")) {
      stress
          .quantities(Dimension.STRESS, unit)
          .flatMap(all -> stress.attempt(() -> Initial.ofStress(all).stress()))
          .ifPresent(
              all ->
                  Channel.STRESSES.forEach(
                      c -> given.put(c, all[List.copyOf(Channel.STRESSES).indexOf(c)])));
    } else if (stress != null) {
      take(
          stress,
          stress.quantity(Dimension.STRESS, unit),
          stress.key().equals("pressure") ? Channel.P : Channel.VERTICAL_STRESS);
    }
    take(table.get("k0"), table.get("k0").number(), Channel.K0);
    take(table.get("void_ratio"), table.get("void_ratio").number(), Channel.VOID_RATIO);
    take(
        table.get("suction"),
        table.get("suction").quantity(Dimension.STRESS, unit),
        Channel.SUCTION);
  }

  /** Returns the file of initial states, if one is named. */
  public Optional<Path> initialFile() {
    return Optional.ofNullable(initialFile);
  }

  private void take(Setting setting, Optional<Double> value, Channel channel) {
    if (value.isPresent()
        && (value.get() < 0 || (value.get() == 0 && channel == Channel.VOID_RATIO))) {
      setting.error(setting + ", expected a positive value");
    } else {
      value.ifPresent(v -> given.putIfAbsent(channel, v));
    }
  }

  private void readChannels(Section names, Section spelt, Section signed) {
    for (Channel channel : Channel.values()) {
      names.get(channel.key()).literal().ifPresent(name -> columns.put(channel, name));
      Setting unit = spelt.get(channel.key()), sign = signed.get(channel.key());
      unit.literal()
          .map(text -> text.isEmpty() ? "-" : text)
          .ifPresent(text -> units.put(channel, text));
      if (units.containsKey(channel) && channel.magnitude.size(units.get(channel)).isEmpty()) {
        unit.error(unit + ", expected a unit such as \"" + channel.magnitude.usual() + "\"");
      }
      sign.number().ifPresent(value -> signs.put(channel, (int) Math.signum(value)));
      if (sign.number().filter(value -> Math.abs(value) != 1).isPresent()) {
        sign.error(sign + ", expected 1 (compression is positive) or -1");
      }
    }
  }

  private void readRows(Setting rows) {
    if (!rows.isPresent()) {
      return;
    }
    String range = String.join("-", rows.list(Setting::literal).orElse(List.of()));
    Matcher ends =
        Pattern.compile("([1-9]\\d{0,8}) *(?:-|:|\\.\\.) *([1-9]\\d{0,8})").matcher(range);
    if (ends.matches() && Integer.parseInt(ends.group(1)) < Integer.parseInt(ends.group(2))) {
      firstRow = Integer.parseInt(ends.group(1));
      lastRow = Integer.parseInt(ends.group(2));
    } else {
      rows.error(rows + ", expected the first and the last row of data, from 1, as in [21, 40]");
    }
  }

  private void readLength(Setting setting, Channel channel) {
    Optional<String> text = setting.literal();
    OptionalDouble length =
        text.map(typed -> Remarks.quantity(typed, "", Magnitude.LENGTH))
            .orElse(OptionalDouble.empty());
    if (length.orElse(0) > 0) {
      given.put(channel, length.getAsDouble());
    } else if (text.isPresent()) {
      setting.error(setting + ", expected a positive length with its unit, as in \"100 mm\"");
    }
  }
}

package org.soilpoint.cube.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.soilpoint.cube.settings.Criterion;
import org.soilpoint.cube.settings.CubeSettings;
import org.soilpoint.cube.settings.Element;
import org.soilpoint.cube.settings.Fields;
import org.soilpoint.cube.settings.Integration;
import org.soilpoint.cube.settings.Property;
import org.soilpoint.experiment.StressUnit;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.point.casefile.CaseReader;
import org.soilpoint.point.text.Section;
import org.soilpoint.point.text.Setting;

/** A case file, read with its {@code [fe]} table. */
public final class CubeFile {
  private final CaseReader.Contents contents;
  private CubeSettings settings = CubeSettings.defaults();
  private Optional<Section> table = Optional.empty();

  private CubeFile(Path file) {
    contents = CaseReader.read(file, (top, unit) -> read(top.get("fe").section(), unit));
  }

  /** Reads a file, and throws an {@link InputException} with all its errors, if it has any. */
  public static CubeFile read(Path file) {
    return new CubeFile(file);
  }

  public CaseReader.Contents contents() {
    return contents;
  }

  /** Returns the settings, or throws an {@link InputException} if they do not suit the case. */
  public CubeSettings checkedSettings() {
    try {
      var unused = new Setup(contents.plan(), settings);
      return settings;
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      Setting key = table.orElseThrow().find(problem.subject().substring("fe.".length()));
      throw new InputException(key.location(), problem.message());
    }
  }

  private void read(Section fe, StressUnit unit) {
    table = Optional.of(fe);
    choose(fe.get("element"), Element.class, CubeSettings::with);
    choose(fe.get("fields"), Fields.class, CubeSettings::with);
    choose(fe.get("integration"), Integration.class, CubeSettings::with);
    choose(fe.get("criterion"), Criterion.class, CubeSettings::with);
    Setting divisions = fe.get("divisions"), distortion = fe.get("distortion");
    apply(divisions, divisions.list(Setting::integer), CubeFile::divide);
    apply(distortion, distortion.number(), CubeSettings::withDistortion);
    for (Property property : Property.values()) {
      Setting setting = fe.get(property.key());
      apply(setting, setting.quantity(property.dimension(), unit), (s, v) -> s.with(property, v));
    }
  }

  private <E extends Enum<E>> void choose(
      Setting setting, Class<E> type, BiFunction<CubeSettings, E, CubeSettings> with) {
    apply(setting, setting.choice(type), with);
  }

  private <V> void apply(
      Setting setting, Optional<V> value, BiFunction<CubeSettings, V, CubeSettings> with) {
    settings = setting.apply(settings, value, with);
  }

  private static CubeSettings divide(CubeSettings settings, List<Integer> counts) {
    if (counts.size() != 3) {
      throw new InputException("divisions", "divisions needs three numbers, as in [2, 2, 2]");
    }
    return settings.withDivisions(counts.get(0), counts.get(1), counts.get(2));
  }
}

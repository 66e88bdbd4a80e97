package org.soilpoint.point.casefile;

import java.util.List;
import java.util.Map;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.law.Dimension;

/**
 * A laboratory test as case files spell it. This is the one declaration of its keys.
 *
 * @param name the value of {@code test}
 * @param drivers the keys of which exactly one is given
 * @param options its other keys
 */
public record NamedTest(
    String name, String summary, List<Driver> drivers, List<Option> options, Maker maker) {
  /** A key that drives a test: a quantity, or a list with one for each leg. */
  public record Driver(String key, Dimension dimension, String meaning) {}

  /** A key that takes one of a few words, the first by default. */
  public record Option(String key, List<String> words, String meaning) {}

  /** Spells a test out as conditions. */
  public interface Maker {
    /** Returns the stage for the driver that was given, its values in SI, and the options. */
    Stage make(Driver driver, double[] values, Map<Option, String> chosen);
  }

  private static final Driver AXIAL_STRAIN =
      new Driver("axial_strain", Dimension.STRAIN, "added over the stage; negative in extension");
  private static final Driver DEVIATOR =
      new Driver("deviator", Dimension.STRESS, "the value of q to reach");
  private static final Option HOLD =
      new Option("hold", List.of("cell-pressure", "mean-stress"), "the total stress that is kept");

  /** Every named test. */
  public static final List<NamedTest> ALL =
      List.of(
          new NamedTest(
              "triaxial",
              "axial loading, with equal lateral stresses",
              List.of(AXIAL_STRAIN, DEVIATOR),
              List.of(HOLD),
              NamedTest::triaxial));

  private static Stage triaxial(Driver driver, double[] values, Map<Option, String> chosen) {
    Triaxial test =
        "mean-stress".equals(chosen.get(HOLD))
            ? Triaxial.atMeanStress()
            : Triaxial.atCellPressure();
    return driver.equals(DEVIATOR) ? test.toDeviator(values) : test.byAxialStrain(values);
  }
}

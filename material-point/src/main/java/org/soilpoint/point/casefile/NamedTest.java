package org.soilpoint.point.casefile;

import static org.soilpoint.law.Dimension.ANGLE;
import static org.soilpoint.law.Dimension.NONE;
import static org.soilpoint.law.Dimension.STRAIN;
import static org.soilpoint.law.Dimension.STRESS;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.soilpoint.experiment.LabTests;
import org.soilpoint.experiment.Stage;
import org.soilpoint.experiment.Triaxial;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Dimension;
import org.soilpoint.wording.Words;

/**
 * A laboratory test as case files spell it. This is the one declaration of its keys.
 *
 * @param name the value of {@code test}
 * @param drivers the keys of which exactly one is given
 * @param constants the numbers that it needs besides
 * @param options its other keys
 */
public record NamedTest(
    String name, List<Driver> drivers, List<Key> constants, List<Option> options) {
  /**
   * A key that takes a quantity.
   *
   * @param example a typical value, as a file spells it
   */
  public record Key(String name, Dimension dimension, String example, String meaning) {}

  /** A key that drives a test, and how its values, in SI, become a stage. */
  public record Driver(Key key, BiFunction<double[], Given, Stage> maker) {}

  /** A key that takes one of a few words, the first by default. */
  public record Option(String key, List<String> words, String meaning) {}

  /** The constants, in SI, and the options that a file gives. */
  public record Given(Map<Key, Double> constants, Map<Option, String> options) {
    double get(Key key) {
      return Objects.requireNonNull(constants.get(key));
    }
  }

  private static final Key AXIAL_STRAIN =
      new Key("axial_strain", STRAIN, "\"5 %\"", "negative in extension; a list loads and unloads");
  private static final Key SHEAR_STRAIN =
      new Key("shear_strain", STRAIN, "\"5 %\"", "engineering shear strain; a list reverses it");
  private static final Key B = new Key("b", NONE, "0.5", "(sigma2 - sigma3)/(sigma1 - sigma3)");
  private static final Key ANGLE_KEY =
      new Key("angle", ANGLE, "30", "the angle from the axis to the major principal stress");
  private static final Key CYCLES = new Key("cycles", NONE, "5", "the number of whole cycles");
  private static final Option HOLD =
      new Option("hold", List.of("cell-pressure", "mean-stress"), "the total stress that is kept");

  /** Every named test. */
  public static final List<NamedTest> ALL =
      List.of(
          test(
              "isotropic",
              List.of(),
              driver(stress("pressure", "[400, 100]"), LabTests::isotropicToPressure),
              driver(
                  new Key("volumetric_strain", STRAIN, "\"1 %\"", "added over the stage"),
                  LabTests::isotropicByVolumetricStrain)),
          test(
              "oedometer",
              List.of(),
              driver(stress("vertical_stress", "[800, 200]"), LabTests::oedometerToVerticalStress),
              driver(AXIAL_STRAIN, LabTests::oedometerByAxialStrain)),
          new NamedTest(
              "triaxial",
              List.of(
                  new Driver(AXIAL_STRAIN, (v, given) -> triaxial(given).byAxialStrain(v)),
                  new Driver(
                      stress("deviator", "150"), (v, given) -> triaxial(given).toDeviator(v))),
              List.of(),
              List.of(HOLD)),
          test("plane-strain", List.of(), driver(AXIAL_STRAIN, LabTests::planeStrain)),
          test(
              "true-triaxial",
              List.of(B),
              new Driver(AXIAL_STRAIN, (v, given) -> LabTests.trueTriaxial(given.get(B), v))),
          test(
              "hollow-cylinder",
              List.of(B, ANGLE_KEY),
              new Driver(
                  SHEAR_STRAIN,
                  (v, given) -> LabTests.hollowCylinder(given.get(B), given.get(ANGLE_KEY), v))),
          test(
              "simple-shear",
              List.of(),
              driver(SHEAR_STRAIN, LabTests::simpleShearByStrain),
              driver(stress("shear_stress", "20"), LabTests::simpleShearToStress)),
          test(
              "cyclic-triaxial",
              List.of(CYCLES),
              cyclic("axial_strain", STRAIN, "\"0.5 %\"", LabTests::cyclicTriaxialOfStrain),
              cyclic("deviator", STRESS, "15", LabTests::cyclicTriaxialOfDeviator)),
          test(
              "cyclic-simple-shear",
              List.of(CYCLES),
              cyclic("shear_strain", STRAIN, "\"0.5 %\"", LabTests::cyclicSimpleShearOfStrain),
              cyclic("shear_stress", STRESS, "10", LabTests::cyclicSimpleShearOfStress)));

  private static NamedTest test(String name, List<Key> constants, Driver... drivers) {
    return new NamedTest(name, List.of(drivers), constants, List.of());
  }

  private static Key stress(String name, String example) {
    return new Key(name, STRESS, example, "the stress to reach; a list loads and unloads");
  }

  private static Driver driver(Key key, Function<double[], Stage> maker) {
    return new Driver(key, (values, given) -> maker.apply(values));
  }

  private static Driver cyclic(
      String of, Dimension dimension, String example, BiFunction<Double, Integer, Stage> maker) {
    String name = of + "_amplitude";
    return new Driver(
        new Key(name, dimension, example, "about the value at the start; its sign comes first"),
        (values, given) -> {
          double cycles = given.get(CYCLES);
          if (values.length > 1) {
            throw new InputException(name, name + " is one value; give each amplitude a stage");
          } else if (cycles != Math.rint(cycles)) {
            throw new InputException(
                "cycles", "cycles = " + Words.number(cycles) + ", expected a whole number");
          }
          return maker.apply(values[0], (int) cycles);
        });
  }

  private static Triaxial triaxial(Given given) {
    return "mean-stress".equals(given.options().get(HOLD))
        ? Triaxial.atMeanStress()
        : Triaxial.atCellPressure();
  }
}

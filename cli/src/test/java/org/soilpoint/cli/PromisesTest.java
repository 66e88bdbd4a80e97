package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.soilpoint.cube.settings.Property;
import org.soilpoint.data.Channel;
import org.soilpoint.experiment.Case;
import org.soilpoint.experiment.LabTests;
import org.soilpoint.law.Declaration;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;
import org.soilpoint.point.casefile.NamedTest;
import org.soilpoint.point.plan.Plan;
import org.soilpoint.reference.Resources;
import org.soilpoint.sweep.Measure;

/**
 * The names that programs and scripts may use are those of promised.txt. A new one is added to that
 * file; a line is never taken out.
 */
class PromisesTest {
  private static final Path PROMISED =
      Call.ROOT.resolve("cli/src/test/resources/stored/promised.txt");
  private static final List<String> LIBRARIES =
      List.of("laws", "material-point", "fe-cube", "calibration");

  private final Set<String> names = new TreeSet<>();

  @Test
  void nothingIsTakenAwayOrAddedUnseen() throws Exception {
    for (String library : LIBRARIES) {
      addExports(Call.ROOT.resolve(library).resolve("target/classes"));
    }
    addCommands();
    Laws.all().forEach(law -> addLaw(law.declaration()));
    addTestsAndColumns();
    Path today = Files.write(Call.ROOT.resolve("cli/target/promised.txt"), names);

    List<String> promised = Files.readAllLines(PROMISED);
    assertThat(promised.stream().filter(name -> !names.contains(name)))
        .as("promised, but gone")
        .isEmpty();
    assertThat(names.stream().filter(name -> !promised.contains(name)))
        .as("new; to promise them for good, copy %s over %s", today, PROMISED)
        .isEmpty();
  }

  private void addExports(Path classes) throws IOException, ClassNotFoundException {
    ModuleReference module = ModuleFinder.of(classes).findAll().iterator().next();
    for (ModuleDescriptor.Exports export : module.descriptor().exports()) {
      if (export.isQualified()) {
        continue;
      }
      Path folder = classes.resolve(export.source().replace('.', '/'));
      for (Path file : Resources.find(folder, ".class")) {
        if (file.getParent().equals(folder) && !file.endsWith("package-info.class")) {
          Class<?> type = Class.forName(export.source() + "." + Outputs.stem(file));
          if (isVisible(type)) {
            addType(type);
          }
        }
      }
    }
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private void addType(Class<?> type) {
    names.add("class " + type.getName());
    List<String> members = new ArrayList<>();
    Stream.of(type.getConstructors()).map(Constructor::toGenericString).forEach(members::add);
    Stream.of(type.getFields()).map(Field::toGenericString).forEach(members::add);
    Stream.of(type.getDeclaredMethods())
        .filter(m -> Modifier.isPublic(m.getModifiers()) && !m.isSynthetic())
        .filter(
            m ->
                !m.getName()
                    .matches(
                        type.isEnum() ? "toString|values|valueOf" : "equals|hashCode|toString"))
        .map(Method::toGenericString)
        .forEach(members::add);
    for (String member : members) {
      // A signature that shows an internal type would export it.
      assertThat(member)
          .doesNotContainPattern(
              "soilpoint\\.(point|cube|calibration)\\.(?!settings|file)[a-z]+\\.[A-Z]");
      String owner = type.getName().substring(type.getPackageName().length() + 1);
      names.add(
          owner
              + ": "
              + member
                  .replace(type.getName() + ".", "")
                  .replaceAll("public |final |\\b[a-z]+\\.(?=[a-zA-Z])", ""));
    }
  }

  private void addCommands() {
    for (String command : Main.COMMANDS) {
      names.add("command " + command);
      Pattern.compile("(?m)^ +(?:-\\w, )?(--[\\w-]+)")
          .matcher(Call.in(Call.ROOT, command, "--help").exits(0).out())
          .results()
          .forEach(option -> names.add("command " + command + " " + option.group(1)));
    }
  }

  private void addLaw(Declaration law) {
    law.parameters().forEach(p -> names.add("law " + law.id() + " parameter " + p.name()));
    law.stateVariables().forEach(v -> names.add("law " + law.id() + " variable " + v.name()));
  }

  private void addTestsAndColumns() {
    for (NamedTest test : NamedTest.ALL) {
      Consumer<String> key = name -> names.add("test " + test.name() + " " + name);
      test.drivers().forEach(driver -> key.accept(driver.key().name()));
      test.constants().forEach(constant -> key.accept(constant.name()));
      test.options().forEach(option -> key.accept(option.key()));
    }
    Law elastic = Laws.named("linear-elastic");
    Case cyclic =
        Case.of(elastic, elastic.declaration().examples().get(0))
            .then(LabTests.cyclicTriaxialOfStrain(1e-3, 1));
    new Plan(cyclic).table().columns().forEach(column -> names.add("column " + column.name()));
    Stream.of(Measure.values()).forEach(measure -> names.add("sweep column " + measure.key()));
    Stream.of(Channel.values()).forEach(channel -> names.add("channel " + channel.key()));
    Stream.of(Property.values()).forEach(property -> names.add("fe " + property.key()));
  }
}

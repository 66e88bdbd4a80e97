package org.soilpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilpoint.reference.Resources;

/**
 * Seeded changes to the examples give a finite result or a message that names the file. The system
 * property {@code fuzz.rounds} makes the search longer.
 */
class InputFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 30);
  private static final Duration HANG = Duration.ofSeconds(Integer.getInteger("fuzz.seconds", 60));

  /** Absurd parameters end at this limit as they do at the default one, but sooner. */
  private static final String BRIEF = "work_limit = 1e5\n";

  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.,-])-?\\d+(?:[.,]\\d+)?(?:e-?\\d+)?");
  private static final Pattern NOT_FINITE = Pattern.compile("\\b(NaN|Infinity)\\b");
  private static final List<String> NUMBERS =
      List.of(
          "0 -0.0 -1 1 0.5 90 1e-99 -1e-99 5e-324 1e308 -1e308 1e50 -1e50 1e20 1e999 1e-12 2147483648"
              .split(" "));
  private static final List<String> PIECES =
      List.of(
          "p q eps_zz sig_xx eps_v + - * / ( ) 0 2 . , e 1e308 1e-320 9999999999 kPa MPa % deg 1/ ^ ; [ ] { = # \" ' \\ \n \t \0"
              .split(" "));

  @TempDir Path folder;
  private final Random random = new Random(1);
  private final List<String> faults = new ArrayList<>();
  private String change = "";

  @BeforeEach
  void copyData() throws IOException {
    for (String name : List.of("strain-path.csv", "calibration/drained-100.csv")) {
      Files.writeString(folder.resolve(Path.of(name).getFileName()), example(name));
    }
  }

  @AfterEach
  void nothingWentWrong() {
    assertThat(faults).isEmpty();
  }

  @Test
  void numbersInCases() throws IOException {
    List<String> names = examples("", "liquefaction");
    for (int i = 0; i < 3 * ROUNDS; i++) {
      String name = pick(names);
      change = name;
      call("run", "a.toml", BRIEF + withNumber(example(name)), "--csv", "-");
    }
  }

  @Test
  void sweeps() throws IOException {
    String text = example("strain-path.toml") + "[sweep]\n";
    String design =
        """
        "material.cohesion" = ["1 kPa", "2 kPa"]
        "material.friction_angle" = { from = 30, to = 40, count = 2, scale = "log" }
        "initial.k0" = { from = 0.5, to = 1 }
        samples = 2
        seed = 1
        """;
    assertThat(call("sweep", "a.toml", text + design, "--csv", "-").status()).isZero();
    for (int i = 0; i < ROUNDS; i++) {
      change = "";
      call("sweep", "a.toml", text + mutated(design), "--csv", "-", "--shard", "1/1000");
    }
  }

  @Test
  void quantitiesAndExpressions() throws IOException {
    String text = example("strain-path.toml");
    for (int i = 0; i < ROUNDS; i++) {
      String quantity = "'" + pick(NUMBERS) + pieces() + "'";
      change = quantity;
      call("run", "a.toml", text.replace("\"30 MPa\"", quantity), "--csv", "-");
      change = "by = { '%s %s q' = 1 }".formatted(pieces(), pick(List.of("+", "*", "-")));
      call("run", "a.toml", text.replaceAll("path = .*", "steps = 2\n") + change, "--csv", "-");
    }
  }

  @Test
  void laboratoryFiles() throws IOException {
    String text = example("calibration/drained-100.csv").replace("pressure", "pressure (kPa)");
    String brief = String.join("\n", text.lines().limit(16).toList());
    for (int i = 0; i < 2 * ROUNDS; i++) {
      change = "";
      call("data", "a.csv", mutated(mutated(i % 4 == 0 ? text : brief)), "--csv", "-");
    }
  }

  @Test
  void fitFiles() throws IOException {
    String text =
        """
        stress_unit = "kPa"
        [material]
        law = "mohr-coulomb"
        young_modulus = { fit = ["1 MPa", "50 MPa"] }
        poisson_ratio = 0.3
        friction_angle = 27
        dilatancy_angle = 0
        cohesion = 1
        [[data]]
        file = "drained-100.csv"
        units = { cell_pressure = "kPa" }
        weight = 1
        """;
    assertThat(call("calibrate", "a.toml", text, "--json").status()).isZero();
    for (int i = 0; i < ROUNDS / 2; i++) {
      change = "";
      call("calibrate", "a.toml", mutated(text), "--json");
    }
  }

  private Call call(String command, String file, String text, String... options)
      throws IOException {
    Files.writeString(folder.resolve(file), text);
    String[] args =
        Stream.concat(Stream.of(command, file), Stream.of(options)).toArray(String[]::new);
    Call call = assertTimeoutPreemptively(HANG, () -> Call.in(folder, args), () -> change + faults);
    boolean located = call.err().contains(file) || call.err().contains(".csv");
    if (call.err().contains("a fault in soilpoint")
        || call.err().contains("out of memory")
        || (call.status() == Main.WRONG_INPUT && !located)
        || NOT_FINITE.matcher(call.out()).find()
        || (call.status() == Main.DONE && NOT_FINITE.matcher(call.err()).find())) {
      faults.add(change + " => " + call.status() + " " + call.err());
    }
    return call;
  }

  private String mutated(String text) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + random.nextInt(6));
    return random.nextBoolean() ? withNumber(text) : replace(text, at, end, pieces());
  }

  private String withNumber(String text) {
    MatchResult number = pick(NUMBER.matcher(text).results().toList());
    return replace(text, number.start(), number.end(), pick(NUMBERS));
  }

  private String replace(String text, int start, int end, String piece) {
    change +=
        " | " + text.substring(text.lastIndexOf('\n', start - 1) + 1, start) + "<" + piece + ">";
    return text.substring(0, start) + piece + text.substring(end);
  }

  private String pieces() {
    return String.join("", Stream.generate(() -> pick(PIECES)).limit(random.nextInt(4)).toList());
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static List<String> examples(String... folders) {
    Path root = Call.ROOT.resolve("examples");
    return Resources.find(root, ".toml").stream()
        .filter(file -> Stream.of(folders).map(root::resolve).anyMatch(file.getParent()::equals))
        .map(file -> root.relativize(file).toString())
        .toList();
  }

  private static String example(String name) throws IOException {
    return Files.readString(Call.ROOT.resolve("examples").resolve(name)).replaceAll("#.*", "");
  }
}

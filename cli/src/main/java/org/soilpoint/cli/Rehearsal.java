package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.soilpoint.law.Law;
import org.soilpoint.law.Laws;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private static final String FIT =
      """
      [material]
      law = "linear-elastic"
      young_modulus = { fit = ["1 MPa", "1 GPa"] }
      poisson_ratio = "fit"

      [[data]]
      file = "results/case.csv"
      max_axial_strain = "10 %"
      """;

  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    Main.configure();
    Path folder = Path.of(args[0]);
    for (Law law : Laws.all()) {
      try (OutputStream file = Files.newOutputStream(folder.resolve("case.toml"))) {
        Main.run(terminal(file, folder), "new", "triaxial", "--law", law.declaration().id());
      }
      run(folder, "run", "case.toml");
    }
    Files.writeString(folder.resolve("fit.toml"), FIT);
    run(folder, "run", "case.toml", "--csv", "case.csv");
    run(folder, "data", "case.csv");
    run(folder, "calibrate", "fit.toml");
    run(folder, "calibrate", "fit.toml", "--json");
  }

  private static void run(Path folder, String... command) {
    Main.run(terminal(OutputStream.nullOutputStream(), folder), command);
  }

  private static Terminal terminal(OutputStream out, Path folder) {
    return new Terminal(
        out, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), folder);
  }
}

package org.soilpoint.cli.aster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.python.Value;
import org.soilpoint.experiment.Drainage;
import org.soilpoint.wording.Words;

/** The command CALC_ESSAI_GEOMECA: reads every test, then runs each and binds its tables. */
final class Campaign {
  /** A test whose keywords have been read. */
  interface Essai {
    /** Returns a table for each pressure, then the summary if the test has one. */
    List<Table> run();
  }

  private enum Kind {
    ESSAI_TRIA_DR_M_D,
    ESSAI_TRIA_ND_M_D,
    ESSAI_CISA_DR_C_D,
    ESSAI_TRIA_DR_C_D,
    ESSAI_TRIA_ND_C_D,
    ESSAI_TRIA_ND_C_F,
    ESSAI_OEDO_DR_C_F,
    ESSAI_ISOT_DR_C_F;

    Essai read(Bench bench) {
      return switch (this) {
        case ESSAI_TRIA_DR_M_D -> new MonotonicTriaxial(bench, Drainage.DRAINED);
        case ESSAI_TRIA_ND_M_D -> new MonotonicTriaxial(bench, Drainage.UNDRAINED);
        case ESSAI_CISA_DR_C_D -> new ShearCycles(bench);
        case ESSAI_TRIA_DR_C_D -> new AxialStrainCycles(bench, Drainage.DRAINED);
        case ESSAI_TRIA_ND_C_D -> new AxialStrainCycles(bench, Drainage.UNDRAINED);
        case ESSAI_TRIA_ND_C_F -> new AxialStressCycles(bench);
        case ESSAI_OEDO_DR_C_F -> new CompressionCycles(bench, true);
        case ESSAI_ISOT_DR_C_F -> new CompressionCycles(bench, false);
      };
    }

    boolean hasSummary() {
      return switch (this) {
        case ESSAI_CISA_DR_C_D, ESSAI_TRIA_DR_C_D, ESSAI_TRIA_ND_C_D, ESSAI_TRIA_ND_C_F -> true;
        default -> false;
      };
    }

    List<String> formerNames() {
      return switch (this) {
        case ESSAI_TRIA_DR_M_D -> List.of("ESSAI_TD");
        case ESSAI_TRIA_ND_M_D -> List.of("ESSAI_TND");
        case ESSAI_CISA_DR_C_D -> List.of("ESSAI_CISA_C");
        case ESSAI_TRIA_DR_C_D -> List.of("ESSAI_TD_A", "ESSAI_TD_NA");
        case ESSAI_TRIA_ND_C_D -> List.of();
        case ESSAI_TRIA_ND_C_F -> List.of("ESSAI_TND_C");
        case ESSAI_OEDO_DR_C_F -> List.of("ESSAI_OEDO_C");
        case ESSAI_ISOT_DR_C_F -> List.of("ESSAI_ISOT_C");
      };
    }
  }

  private record Job(Essai essai, List<String> variables) {}

  private Campaign() {}

  static void define(CommandFile file) {
    file.script().define("CO", ResultName.CONSTRUCTOR);
    file.define("CALC_ESSAI_GEOMECA", command -> run(file, command));
  }

  private static Value run(CommandFile file, Keywords command) {
    Behaviour behaviour = Behaviour.read(command);
    List<Job> jobs = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Kind kind : Kind.values()) {
      for (String former : kind.formerNames()) {
        command.refuse(
            former,
            "this older test took tension-positive inputs; use "
                + kind
                + ", where compression is positive");
      }
      for (Keywords group : command.groups(kind.name())) {
        group.ignore("GRAPHIQUE", "TABLE_REF", "PREFIXE_FICHIER", "(COULEUR|MARQUEUR|STYLE).*");
        var bench = new Bench(file, behaviour, kind.name(), group, kind != Kind.ESSAI_ISOT_DR_C_F);
        jobs.add(
            new Job(
                kind.read(bench),
                variables(group, bench.pressures.length, kind.hasSummary(), taken)));
      }
    }
    command.finish();
    if (jobs.isEmpty()) {
      throw new ScriptError(
          command.line(),
          "CALC_ESSAI_GEOMECA needs a test: " + Words.list(List.of(Kind.values()), "or"));
    }
    for (Job job : jobs) {
      List<Table> tables = job.essai().run();
      for (int i = 0; i < job.variables().size(); i++) {
        file.script().assign(job.variables().get(i), tables.get(i));
      }
    }
    return Value.None.NONE;
  }

  private static List<String> variables(
      Keywords group, int pressures, boolean summary, Set<String> taken) {
    List<String> names = new ArrayList<>();
    if (!group.has("TABLE_RESU")) {
      return names;
    }
    for (Value value : group.values("TABLE_RESU")) {
      if (!(value instanceof ResultName result)) {
        throw group.error("TABLE_RESU", "must list new tables, as in CO('NAME')");
      } else if (!taken.add(result.variable())) {
        throw group.error(
            "TABLE_RESU", "names " + result.variable() + " twice; give each table its own name");
      }
      names.add(result.variable());
    }
    int expected = pressures + (summary ? 1 : 0);
    if (names.size() != expected) {
      throw group.error(
          "TABLE_RESU",
          "has "
              + names.size()
              + " CO, expected "
              + expected
              + ": one for each PRES_CONF"
              + (summary ? ", then one for the summary" : ""));
    }
    return names;
  }
}

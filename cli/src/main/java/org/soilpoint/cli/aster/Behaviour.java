package org.soilpoint.cli.aster;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.soilpoint.law.Material;
import org.soilpoint.result.Row;
import org.soilpoint.tensor.Mandel;

/** MATER and COMPORTEMENT: a material, and the columns of its table. */
final class Behaviour {
  static final List<String> STRAINS = names("EP"), STRESSES = names("SI");

  private final Material material;
  private final InternalVariables variables;

  private Behaviour(Materials materials, Relation relation, int line) {
    material = materials.material(relation, line);
    variables = new InternalVariables(relation, material, materials);
  }

  static Behaviour read(Keywords command) {
    command.ignore("CONVERGENCE", "NEWTON");
    boolean old = command.has("COMP_INCR");
    Keywords group =
        command.group(old ? command.oneOf("COMP_INCR", "COMPORTEMENT") : "COMPORTEMENT");
    group.ignore(
        "ITER_INTE_MAXI",
        "ITER_INTE_PAS",
        "RESI_INTE_RELA",
        "ALGO_INTE",
        "TYPE_MATR_TANG",
        "VALE_PERT_RELA",
        "SYME_MATR_TANG",
        "RESI_RADI_RELA",
        ".*_CPLAN_.*",
        "TOUT");
    if (group.has("RELATION") && group.text("RELATION").equals("BARCELONE")) {
      throw group.error(
          "RELATION",
          "= 'BARCELONE' needs a suction, which this command lacks; run the law barcelona from a case file");
    }
    Relation relation =
        Relation.valueOf(
            group.choice(
                "RELATION",
                Stream.of(Relation.values()).map(Relation::name).toArray(String[]::new)));
    group.choice("DEFORMATION", "PETIT");
    group.choice("REGU_VISC", "NON");
    if (group.real("PARM_THETA", 1) != 1) {
      group.refuse("PARM_THETA", "only 1 is");
    }
    return new Behaviour(
        command.result("MATER", Materials.class, "the result of DEFI_MATERIAU"),
        relation,
        group.line());
  }

  Material material() {
    return material;
  }

  InternalVariables variables() {
    return variables;
  }

  /** Returns a column of SIMU_POINT_MAT's table. */
  Optional<ToDoubleFunction<Row>> column(String name) {
    ToDoubleFunction<Row> column = null;
    if (STRAINS.contains(name) || STRESSES.contains(name)) {
      String ours =
          (STRAINS.contains(name) ? "eps_" : "sig_") + name.substring(2).toLowerCase(Locale.ROOT);
      column = row -> row.get(ours);
    } else if (name.equals("TRACE")) {
      column = row -> row.get("sig_xx") + row.get("sig_yy") + row.get("sig_zz");
    } else if (name.equals("VMIS")) {
      column = row -> row.get("von_mises");
    } else if (name.matches("V[1-9]\\d?")
        && Integer.parseInt(name.substring(1)) <= variables.count()) {
      column = variables.column(Integer.parseInt(name.substring(1)));
    }
    return Optional.ofNullable(column);
  }

  private static List<String> names(String prefix) {
    return Mandel.COMPONENTS.stream()
        .map(component -> prefix + component.toUpperCase(Locale.ROOT))
        .toList();
  }
}

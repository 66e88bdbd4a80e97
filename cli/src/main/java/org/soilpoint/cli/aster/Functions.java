package org.soilpoint.cli.aster;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.soilpoint.cli.python.Value;

/** The commands that make functions and lists, and their companions. */
final class Functions {
  private static final int LAST_UNIT = 99;

  private Functions() {}

  static void define(CommandFile file) {
    file.define(
        "DEFI_CONSTANTE",
        keywords -> {
          keywords.ignore("NOM_RESU", "TITRE");
          return new Constant(keywords.real("VALE"));
        });
    file.define("DEFI_FONCTION", keywords -> Polyline.define(file, keywords));
    file.define("RECU_FONCTION", keywords -> Polyline.recover(file, keywords));
    file.define("FORMULE", keywords -> Formula.define(file, keywords));
    file.define("DEFI_LIST_REEL", keywords -> Instants.ofReals(file, keywords));
    file.define("DEFI_LIST_INST", keywords -> Instants.ofSteps(file, keywords));
    Set<Integer> taken = new HashSet<>();
    file.define("DEFI_FICHIER", keywords -> allot(file, keywords, taken));
    file.define(
        "IMPR_FONCTION",
        keywords -> {
          keywords.ignore(
              "COURBE",
              "FORMAT(_R)?",
              "UNITE",
              "PILOTE",
              "(SOUS_)?TITRE",
              "(BORNE|ECHELLE|GRILLE|LEGENDE)_[XY]",
              "SEPARATEUR",
              "COMMENTAIRE",
              "COMM_PARA",
              "(DEBUT|FIN)_LIGNE");
          keywords.finish();
          file.warn(keywords.line(), "IMPR_FONCTION is skipped; print the values with IMPR_TABLE");
          return Value.None.NONE;
        });
  }

  /** Returns the logical unit that UNITE gives. */
  static int unit(Keywords keywords, int otherwise) {
    int unit = keywords.integer("UNITE", otherwise);
    if (unit < 1 || unit > LAST_UNIT) {
      throw keywords.error("UNITE", "= " + unit + ", expected 1 to " + LAST_UNIT);
    }
    return unit;
  }

  /** DEFI_FICHIER: gives a unit, but never opens the path that the script chooses. */
  private static Value allot(CommandFile file, Keywords keywords, Set<Integer> taken) {
    keywords.ignore("TYPE", "ACCES");
    boolean named = keywords.has("FICHIER");
    if (keywords.choice("ACTION", "ASSOCIER", "RESERVER", "LIBERER").equals("LIBERER")) {
      if (keywords.has("UNITE")) {
        taken.remove(unit(keywords, 0));
      }
      return Value.None.NONE;
    }
    // The low units have fixed uses.
    int free =
        IntStream.rangeClosed(19, LAST_UNIT).filter(unit -> !taken.contains(unit)).max().orElse(0);
    if (free == 0 && !keywords.has("UNITE")) {
      throw keywords.error(
          "UNITE", "is needed, as no unit is free; release one with ACTION='LIBERER'");
    }
    int unit = unit(keywords, free);
    taken.add(unit);
    keywords.finish();
    if (named) {
      file.warn(
          keywords.line(),
          "DEFI_FICHIER: FICHIER is ignored; unit "
              + unit
              + " goes to standard output, or with --out to fort."
              + unit);
    }
    return new Value.Int(unit);
  }

  private record Constant(double value) implements Curve {
    @Override
    public String variable() {
      return "";
    }

    @Override
    public double at(double x) {
      return value;
    }

    @Override
    public String describe() {
      return "a constant function";
    }
  }
}

package org.soilpoint.cli.aster;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.python.Value;
import org.soilpoint.wording.Words;

/** The result of DEFI_LIST_REEL or DEFI_LIST_INST. Only the latter is sure to increase. */
record Instants(List<Double> values) implements Value.Host {
  static final int MOST = 1_000_000;

  /** How far the last step may be from PAS, relative to it. */
  private static final double STEP_TOLERANCE = 1e-3;

  /** DEFI_LIST_REEL. */
  static Instants ofReals(CommandFile file, Keywords keywords) {
    keywords.ignore("TITRE");
    if (keywords.oneOf("VALE", "DEBUT").equals("VALE")) {
      return of(listed(file, keywords));
    }
    double start = keywords.real("DEBUT");
    DoubleStream.Builder all = DoubleStream.builder().add(start);
    long size = 1;
    keywords.raw("INTERVALLE");
    for (Keywords interval : keywords.groups("INTERVALLE")) {
      double end = interval.real("JUSQU_A");
      double length = end - start;
      if (!(length > 0 && Double.isFinite(length))) {
        throw interval.error(
            "JUSQU_A",
            "= " + Words.number(end) + ", expected a value after " + Words.number(start));
      }
      String key = interval.oneOf("NOMBRE", "PAS");
      boolean counted = key.equals("NOMBRE");
      double given = counted ? interval.integer(key) : interval.real(key);
      if (given <= 0) {
        throw interval.error(key, "must be positive");
      }
      double steps = counted ? given : steps(length, given, interval);
      if (size + steps > MOST) {
        throw tooLong(interval, key);
      }
      size += (long) steps;
      file.spend((long) steps);
      for (int i = 1; i < steps; i++) {
        all.add(start + (counted ? length * i / steps : given * i));
      }
      all.add(end);
      start = end;
    }
    double[] values = all.build().toArray();
    requireIncreasing(values, keywords, "INTERVALLE");
    return of(values);
  }

  /** DEFI_LIST_INST. */
  static Instants ofSteps(CommandFile file, Keywords keywords) {
    keywords.refuse("RESULTAT", "list the instants in DEFI_LIST");
    keywords.ignore("METHODE", "ADAPTATION");
    for (Keywords failure : keywords.groups("ECHEC")) {
      if (failure.has("ACTION")
          && failure.text("ACTION").equals("ARRET")
          && failure.has("EVENEMENT")
          && !failure.text("EVENEMENT").equals("ERREUR")) {
        throw failure.error(
            "ACTION",
            "= 'ARRET' is not supported on EVENEMENT = '"
                + failure.text("EVENEMENT")
                + "': a run stops only on an error");
      }
      failure.ignore(
          "EVENEMENT",
          "ACTION",
          "SUBD_.*",
          "PCENT_ITER_PLUS",
          "VALE_REF",
          "NOM_CHAM",
          "NOM_CMP",
          "CRIT_COMP",
          "GROUP_(MA|NO)",
          "PENE_MAXI",
          "COEF_MAXI",
          "RESI_GLOB_MAXI");
    }
    keywords.raw("DEFI_LIST");
    Keywords list = keywords.group("DEFI_LIST");
    list.refuse("RESULTAT", "give LIST_INST or VALE");
    list.ignore("METHODE", "PAS_MINI", "PAS_MAXI", "NB_PAS_MAXI");
    String key = list.oneOf("LIST_INST", "VALE");
    double[] values = key.equals("VALE") ? listed(file, list) : read(file, list, key);
    requireIncreasing(values, list, key);
    return of(values);
  }

  /** Returns the values of the list that a keyword names. */
  static double[] read(CommandFile file, Keywords keywords, String key) {
    List<Double> values =
        keywords.result(key, Instants.class, "a list from DEFI_LIST_REEL").values();
    file.spend(values.size());
    return values.stream().mapToDouble(value -> value + 0.0).toArray();
  }

  /** Returns the index of the first value that is not above the one before it, or -1. */
  static int firstFall(double[] values) {
    return IntStream.range(1, values.length)
        .filter(i -> !(values[i] > values[i - 1]))
        .findFirst()
        .orElse(-1);
  }

  static void requireIncreasing(double[] values, Keywords keywords, String key) {
    int fall = firstFall(values);
    if (fall >= 0) {
      throw keywords.error(
          key,
          "must increase strictly, but "
              + Words.number(values[fall])
              + " follows "
              + Words.number(values[fall - 1]));
    }
  }

  @Override
  public String describe() {
    return "a list of reals";
  }

  private static double steps(double length, double step, Keywords interval) {
    if (step > length * (1 + 1e-9)) { // the margin is for the rounding of the length
      throw interval.error(
          "PAS",
          "= " + Words.number(step) + " is longer than its interval, " + Words.number(length));
    }
    double nearest = Math.rint(length / step);
    return Math.abs(length - nearest * step) <= STEP_TOLERANCE * step
        ? nearest
        : Math.floor(length / step) + 1;
  }

  private static double[] listed(CommandFile file, Keywords keywords) {
    int size = keywords.values("VALE").size();
    if (size == 0) {
      throw keywords.error("VALE", "is empty");
    } else if (size > MOST) {
      throw tooLong(keywords, "VALE");
    }
    file.spend(size);
    return keywords.reals("VALE");
  }

  private static ScriptError tooLong(Keywords keywords, String key) {
    return keywords.error(key, "makes a list of more than " + MOST + " values");
  }

  /** Keeps the values unboxed, so that the longest list fits a small heap. */
  private static Instants of(double[] values) {
    return new Instants(
        new AbstractList<>() {
          @Override
          public Double get(int index) {
            return values[index];
          }

          @Override
          public int size() {
            return values.length;
          }
        });
  }
}

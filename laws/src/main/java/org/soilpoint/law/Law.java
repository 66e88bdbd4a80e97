package org.soilpoint.law;

/**
 * A constitutive law, before it has parameter values. Implementations are found with {@link
 * java.util.ServiceLoader}, so they are public and have a public constructor without arguments.
 */
public interface Law {
  /** Returns the law's name, parameters, state variables and traits. */
  Declaration declaration();

  /**
   * Returns the law's equations for these values.
   *
   * @param parameters complete, and each within its declared range. Rules that tie several together
   *     are checked here, with {@link Parameters#refuse}; the model is then discarded.
   */
  Model model(Parameters parameters);
}

package org.soilpoint.law;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.soilpoint.input.InputException;
import org.soilpoint.wording.Words;

/** The laws that {@link ServiceLoader} finds on the class path or the module path. */
public final class Laws {
  private static final List<Law> ALL =
      ServiceLoader.load(Law.class, Law.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(law -> law.declaration().id()))
          .toList();

  private Laws() {}

  /** Returns every law, in the order of their ids. */
  public static List<Law> all() {
    return ALL;
  }

  /**
   * Returns the law with that id.
   *
   * @throws InputException if there is none, with the nearest id
   */
  public static Law named(String id) {
    for (Law law : ALL) {
      if (law.declaration().id().equals(id)) {
        return law;
      }
    }
    List<String> ids = ALL.stream().map(law -> law.declaration().id()).toList();
    throw new InputException("law", "unknown law '" + id + "'; " + Words.suggestion(id, ids));
  }
}

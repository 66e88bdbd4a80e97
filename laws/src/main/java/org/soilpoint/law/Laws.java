package org.soilpoint.law;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.soilpoint.input.InputException;
import org.soilpoint.wording.Words;

/**
 * The laws that {@link ServiceLoader} finds on the class path or the module path, and those of the
 * plug-ins that are open.
 *
 * <pre>{@code
 * try (PlugIn plugIn = Laws.add(Path.of("drucker-prager.jar"))) {
 *   Material sand = Material.of("drucker-prager", values);
 * }
 * }</pre>
 */
public final class Laws {
  private static final List<Law> BUILT_IN =
      ServiceLoader.load(Law.class, Law.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(law -> law.declaration().id()))
          .toList();

  /** A law is here once for each open plug-in that holds it. */
  private static final List<GuardedLaw> ADDED = new ArrayList<>();

  private static volatile List<Law> all = BUILT_IN;

  private Laws() {}

  /** Returns every law, in the order of their ids. */
  public static List<Law> all() {
    return all;
  }

  /**
   * Returns the law with that id.
   *
   * @throws InputException if there is none, with the nearest id
   */
  public static Law named(String id) {
    List<Law> laws = all;
    for (Law law : laws) {
      if (law.declaration().id().equals(id)) {
        return law;
      }
    }
    List<String> ids = laws.stream().map(law -> law.declaration().id()).toList();
    throw new InputException("law", "unknown law '" + id + "'; " + Words.suggestion(id, ids));
  }

  /**
   * Adds the laws that a jar lists in {@code META-INF/services/org.soilpoint.law.Law}, for all
   * threads, until the plug-in is closed. The same jar may be added again. Its code runs with all
   * the rights of this program.
   *
   * @throws InputException if the file is not a jar, holds no law, or holds one that cannot be
   *     loaded or whose id is taken; nothing is added then
   */
  public static PlugIn add(Path jar) {
    return PlugIn.open(jar);
  }

  /**
   * As {@link #add(Path)}, for the laws of a class loader, other than the built-in ones. Closing
   * the plug-in does not close the loader.
   */
  public static PlugIn add(ClassLoader loader) {
    return new PlugIn(loader, "class loader", () -> {});
  }

  static boolean isBuiltIn(Class<?> type) {
    return BUILT_IN.stream().anyMatch(law -> law.getClass() == type);
  }

  /** Adds all of the laws or none. */
  static synchronized void register(List<GuardedLaw> laws, String source) {
    List<Law> known = new ArrayList<>(all);
    for (GuardedLaw law : laws) {
      String id = law.declaration().id();
      for (Law other : known) {
        if (other.declaration().id().equals(id) && !law.isSameAs(other)) {
          String owner = other instanceof GuardedLaw added ? added.origin() : "a built-in law";
          throw new InputException(
              source, "the id '" + id + "' is already taken by " + owner + "; declare another");
        }
      }
      known.add(law);
    }
    ADDED.addAll(laws);
    publish();
  }

  static synchronized void withdraw(List<GuardedLaw> laws) {
    ADDED.removeAll(laws);
    publish();
  }

  private static void publish() {
    Map<String, Law> byId = new TreeMap<>();
    BUILT_IN.forEach(law -> byId.put(law.declaration().id(), law));
    ADDED.forEach(law -> byId.putIfAbsent(law.declaration().id(), law));
    all = List.copyOf(byId.values());
  }
}

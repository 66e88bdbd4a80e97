package org.soilpoint.point.text;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Where one number stands in a parsed TOML file: a key of a table, or an item of a list. */
public final class Place {
  private final Object container;
  private final Object key;

  private Place(Object container, Object key) {
    this.container = container;
    this.key = key;
  }

  /** Follows a dotted path, in which lists count from 1, to a number or a quantity with a unit. */
  static Optional<Place> find(Object container, String path) {
    String[] steps = path.split("\\.", 2);
    // A key may itself hold a dot, as an expression does.
    if (container instanceof TomlTable table && table.contains(List.of(path))) {
      return at(table, path, table.get(List.of(path)));
    } else if (container instanceof TomlTable table && steps.length == 2) {
      return Optional.ofNullable(table.get(List.of(steps[0]))).flatMap(t -> find(t, steps[1]));
    } else if (container instanceof TomlArray list && steps[0].matches("[1-9]\\d{0,8}")) {
      int index = Integer.parseInt(steps[0]) - 1;
      if (index < list.size()) {
        return steps.length == 1
            ? at(list, index, list.get(index))
            : find(list.get(index), steps[1]);
      }
    }
    return Optional.empty();
  }

  /** Two stages may be equal, so the container is compared by identity. */
  boolean is(Object otherContainer, Object otherKey) {
    return container == otherContainer && key.equals(otherKey);
  }

  private static Optional<Place> at(Object container, Object key, @Nullable Object value) {
    boolean numeric =
        value instanceof Number || (value instanceof String text && text.matches("\\s*[-+.\\d].*"));
    return numeric ? Optional.of(new Place(container, key)) : Optional.empty();
  }
}

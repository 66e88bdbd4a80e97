package org.soilpoint.cli.python;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names and their values, in front of those of an outer scope. */
record Scope(Map<String, Value> names, @Nullable Scope outer) {
  @Nullable Value find(String name) {
    Value value = names.get(name);
    return value != null || outer == null ? value : outer.find(name);
  }
}

package org.soilpoint.cli.aster;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.python.Value;

/** What {@code TAB.EXTR_TABLE()} gives: a table's columns, as lists of the script. */
record Extract(Table table) implements Value.Host {
  /** Returns the method {@code EXTR_TABLE} of a table. */
  static Value of(Table table) {
    return new Getter("EXTR_TABLE", () -> new Extract(table));
  }

  @Override
  public String describe() {
    return "an extracted table";
  }

  @Override
  public Value attribute(String name) {
    return switch (name) {
      case "values" -> new Getter(name, this::values);
      case "para" ->
          new Value.Sequence(
              new Overlay(table.columns.size(), i -> new Value.Text(table.columns.get(i).name())),
              true);
      default ->
          new OneColumn(
              table,
              table
                  .find(name)
                  .orElseThrow(
                      () ->
                          new ScriptError(
                              0,
                              describe()
                                  + " has values(), para and its columns, but not "
                                  + table.missing(name))));
    };
  }

  private Value values() {
    var all = new Value.Dict();
    table.columns.forEach(
        column -> all.entries().put(new Value.Text(column.name()), list(table, column)));
    return all;
  }

  private static Value list(Table table, Table.Column column) {
    return new Value.Sequence(new Overlay(table.rows(), column::cell), true);
  }

  private record OneColumn(Table table, Table.Column column) implements Value.Host {
    @Override
    public String describe() {
      return "a column";
    }

    @Override
    public Value attribute(String name) {
      return name.equals("values")
          ? new Getter(name, () -> list(table, column))
          : Value.Host.super.attribute(name);
    }
  }

  private record Getter(String name, Supplier<Value> result) implements Value.Host {
    @Override
    public String describe() {
      return "the method " + name;
    }

    @Override
    public Value call(List<Value> arguments, Value.Dict keywords, int line) {
      if (!arguments.isEmpty() || !keywords.entries().isEmpty()) {
        throw new ScriptError(line, name + "() takes no arguments");
      }
      return result.get();
    }
  }

  /** A list that stores only its changes, so that extracting a table in a loop copies no cells. */
  private static final class Overlay extends AbstractList<Value> implements RandomAccess {
    private final IntFunction<Value> base;
    private final Map<Integer, Value> changes = new HashMap<>();
    private int size;

    Overlay(int size, IntFunction<Value> base) {
      this.size = size;
      this.base = base;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public Value get(int index) {
      Value changed = changes.get(Objects.checkIndex(index, size));
      return changed != null ? changed : base.apply(index);
    }

    @Override
    public Value set(int index, Value value) {
      Value old = get(index);
      changes.put(index, value);
      return old;
    }

    @Override
    public void add(int index, Value value) {
      changes.put(size++, value);
      Collections.rotate(subList(index, size), 1);
    }

    /** The values may be this list itself, which must not grow while it is read. */
    @Override
    public boolean addAll(Collection<? extends Value> values) {
      return super.addAll(List.copyOf(values));
    }

    /** The inherited method removes the first item again and again, in quadratic time. */
    @Override
    public void clear() {
      size = 0;
      changes.clear();
    }

    @Override
    public Value remove(int index) {
      Value old = get(index);
      Collections.rotate(subList(index, size), -1);
      size--;
      return old;
    }
  }
}

package org.soilpoint.cli;

import java.util.ArrayList;
import java.util.List;

/** Lines of text whose cells stand in columns. */
final class Grid {
  private final String indent;
  private final List<List<String>> rows = new ArrayList<>();

  Grid(String indent) {
    this.indent = indent;
  }

  Grid add(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  /** The last cell of a row may run on, so it does not widen its column. */
  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    var text = new StringBuilder();
    for (List<String> row : rows) {
      var line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length()) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}

package org.soilpoint.cli.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.soilpoint.result.Row;

/**
 * Keeps as many rows as a page can hold. Beyond that, it divides the run into equal spans, and
 * keeps of each its ends and the extremes of every quantity that is plotted: peaks and reversals.
 */
public final class ThinnedRows implements Consumer<Row> {
  /** At some 13 characters each, beside 1 MB of script, these keep a page under 5 MB. */
  private static final int NUMBERS_IN_A_PAGE = 240_000;

  private static final List<String> PLOTTED =
      List.of("q", "p", "eps_a", "eps_v", "sig_xz", "eps_xz", "pore_pressure", "suction");

  private final int tablesInThePage;
  private List<Row> rows = new ArrayList<>();
  private long span = 1, seen;

  public ThinnedRows(int tablesInThePage) {
    this.tablesInThePage = tablesInThePage;
  }

  @Override
  public void accept(Row row) {
    rows.add(row.copy());
    seen++;
    if (rows.size() >= 3 * capacity()) {
      thin();
    }
  }

  List<Row> rows() {
    if (span > 1 || rows.size() > capacity()) {
      thin();
    }
    return rows;
  }

  long seen() {
    return seen;
  }

  private int capacity() {
    return Math.max(100, NUMBERS_IN_A_PAGE / tablesInThePage / (rows.get(0).columns().size() + 3));
  }

  private void thin() {
    keepExtremes();
    while (rows.size() > capacity()) {
      span *= 2;
      keepExtremes();
    }
  }

  private void keepExtremes() {
    int[] plotted = PLOTTED.stream().mapToInt(rows.get(0)::indexOf).toArray();
    int step = rows.get(0).indexOf("step"), stage = rows.get(0).indexOf("stage");
    var kept = new BitSet();
    for (int first = 0, end; first < rows.size(); first = end) {
      long which = (long) rows.get(first).get(step) / span;
      end = first + 1;
      while (end < rows.size() && (long) rows.get(end).get(step) / span == which) {
        end++;
      }
      kept.set(first);
      kept.set(end - 1);
      for (int i = first; i + 1 < end; i++) {
        if (rows.get(i).get(stage) != rows.get(i + 1).get(stage)) {
          kept.set(i);
          break; // One for each span, so that many stages cannot defeat the thinning.
        }
      }
      for (int column : plotted) {
        int least = first, most = first;
        for (int i = first; i < end; i++) {
          least = rows.get(i).get(column) < rows.get(least).get(column) ? i : least;
          most = rows.get(i).get(column) > rows.get(most).get(column) ? i : most;
        }
        kept.set(least);
        kept.set(most);
      }
    }
    rows = new ArrayList<>(kept.stream().mapToObj(rows::get).toList());
  }
}

package org.soilpoint.law.sanisand;

import java.util.List;
import java.util.stream.IntStream;
import org.soilpoint.law.Status;

/** The guards that change the model, as bits, and the warning for each set of them. */
final class Guards {
  static final int SOFTENING = 1, SNAP_BACK = 2, FLOOR = 4;

  private static final List<String> MESSAGES =
      List.of(
          "sanisand limited its softening to K_p = -G, after a reversal outside the bounding surface",
          "sanisand limited its dilatancy to keep H = G/10, where the stress would have snapped back",
          "sanisand held the mean pressure at its floor of 1e-4 atmospheric_pressure: the sand has liquefied or lost contact");

  private static final List<Status> STATUSES =
      IntStream.range(0, 8).mapToObj(Guards::describe).toList();

  private Guards() {}

  static Status status(int guards) {
    return STATUSES.get(guards);
  }

  private static Status describe(int guards) {
    List<String> acting =
        IntStream.range(0, 3)
            .filter(bit -> (guards >> bit & 1) == 1)
            .mapToObj(MESSAGES::get)
            .toList();
    return acting.isEmpty() ? Status.OK : Status.warning(String.join("; ", acting));
  }
}

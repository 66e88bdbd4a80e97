package org.soilpoint.cube.run;

import java.util.List;
import org.soilpoint.result.Row;

/** The cube at a result row. It is valid only during the call that receives it. */
public interface Snapshot {
  /** Returns the row of volume averages. */
  Row average();

  /** Returns a row for each integration point. */
  List<Row> points();

  /** Returns a displacement of the node (1, 1, 1), in m since the initial state. */
  double cornerDisplacement(int axis);
}

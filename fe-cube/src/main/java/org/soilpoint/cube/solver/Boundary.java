package org.soilpoint.cube.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.soilpoint.cube.element.Block;
import org.soilpoint.cube.medium.Field;
import org.soilpoint.cube.mesh.Rule;

/**
 * What holds and loads a block, as functions of a load parameter t. A face with nothing on it is
 * free, sealed and insulated.
 */
public final class Boundary {
  private record Traction(int axis, List<Double> areas, DoubleUnaryOperator stress) {}

  final Block block;
  final Map<Integer, DoubleUnaryOperator> prescribed = new TreeMap<>();
  @Nullable Tie tie;
  private final List<Traction> tractions = new ArrayList<>();

  public Boundary(Block block) {
    this.block = block;
  }

  /** Prescribes a displacement on some nodes, in m from the initial state. */
  public Boundary move(int axis, IntPredicate nodes, DoubleUnaryOperator value) {
    for (int node = 0; node < block.mesh().nodeCount(); node++) {
      if (nodes.test(node)) {
        prescribed.put(block.displacementDof(node, axis), value);
      }
    }
    return this;
  }

  /** Blocks the normal displacement on the three faces through the origin. */
  public Boundary symmetryPlanes() {
    for (int i = 0; i < 3; i++) {
      int axis = i;
      move(axis, node -> block.mesh().isOnNearFace(node, axis), t -> 0);
    }
    return this;
  }

  /** Prescribes a field on some vertices. */
  public Boundary set(Field field, IntPredicate vertices, DoubleUnaryOperator value) {
    int f = block.medium().fields().indexOf(field);
    for (int vertex = 0; vertex < block.mesh().vertexCount(); vertex++) {
      if (vertices.test(vertex)) {
        prescribed.put(block.fieldDof(vertex, f), value);
      }
    }
    return this;
  }

  /** Puts a normal total stress on the far face of an axis: in Pa, tension positive. */
  public Boundary pull(int axis, DoubleUnaryOperator stress) {
    double[] areas = block.mesh().faceAreas(axis, Rule.forFaces(block.integration()));
    tractions.add(new Traction(axis, Arrays.stream(areas).boxed().toList(), stress));
    return this;
  }

  /** Ties every boundary node to an affine field. No displacement may then be prescribed. */
  public Boundary tie(Tie conditions) {
    tie = conditions;
    return this;
  }

  /** Subtracts the nodal forces of the tractions. */
  void subtractLoads(double t, double[] residual) {
    for (Traction traction : tractions) {
      double stress = traction.stress().applyAsDouble(t);
      for (int node = 0; node < traction.areas().size(); node++) {
        residual[block.displacementDof(node, traction.axis())] -=
            stress * traction.areas().get(node);
      }
    }
  }
}

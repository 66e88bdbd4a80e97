package org.soilpoint.cube.mesh;

import static org.soilpoint.cube.mesh.Shape.VERTICES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.linear.RealMatrix;
import org.soilpoint.cube.settings.Element;

/**
 * A box from the origin, divided into hexahedra with straight edges. Vertices are numbered first.
 */
public final class Mesh {
  private static final long SEED = 1;

  private final Element element;
  private final Shape shape;
  private final double[] size;
  private final int[] divisions;

  /** Each node's place on a grid of half elements. */
  private final List<List<Integer>> places = new ArrayList<>();

  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final List<double[]> positions = new ArrayList<>();
  private final int[][] elements;
  private final int vertices;

  /**
   * Divides a box.
   *
   * @param size its edges, in m
   * @param distortion how far vertices are moved at random, within the box's faces and edges, as a
   *     share of an element's size
   */
  public Mesh(Element element, double[] size, int[] divisions, double distortion) {
    this.element = element;
    this.shape = Shape.of(element);
    this.size = size.clone();
    this.divisions = divisions.clone();
    elements = new int[divisions[0] * divisions[1] * divisions[2]][shape.size()];
    numberNodes(0, VERTICES);
    vertices = places.size();
    numberNodes(VERTICES, shape.size());
    var random = new Random(SEED);
    for (int node = 0; node < places.size(); node++) {
      positions.add(node < vertices ? vertex(node, distortion, random) : midEdge(node));
    }
  }

  /** Returns the numbers of vertices and of nodes that a mesh would have, without making it. */
  public static double[] count(Element element, int[] divisions) {
    double vertices = 1, edgesPerVertex = 0;
    for (int count : divisions) {
      vertices *= count + 1.0;
      edgesPerVertex += element == Element.HEXA20 ? count / (count + 1.0) : 0;
    }
    return new double[] {vertices, Math.rint(vertices * (1 + edgesPerVertex))};
  }

  public Element element() {
    return element;
  }

  public int nodeCount() {
    return places.size();
  }

  public int vertexCount() {
    return vertices;
  }

  public int elementCount() {
    return elements.length;
  }

  public int[] nodesOf(int e) {
    return elements[e].clone();
  }

  public double[] position(int node) {
    return positions.get(node).clone();
  }

  public double size(int axis) {
    return size[axis];
  }

  /** Tells whether a node is on the face through the origin that is normal to an axis. */
  public boolean isOnNearFace(int node, int axis) {
    return places.get(node).get(axis) == 0;
  }

  public boolean isOnFarFace(int node, int axis) {
    return places.get(node).get(axis) == 2 * divisions[axis];
  }

  public boolean isOnBoundary(int node) {
    for (int axis = 0; axis < 3; axis++) {
      if (isOnNearFace(node, axis) || isOnFarFace(node, axis)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the node opposite the origin. */
  public int farCorner() {
    return places.indexOf(List.of(2 * divisions[0], 2 * divisions[1], 2 * divisions[2]));
  }

  /** Returns the integration points of an element. */
  public List<Site> sites(int e, Rule rule) {
    List<Site> sites = new ArrayList<>();
    int n = rule.points.length;
    for (int point = 0; point < n * n * n; point++) {
      int i = point % n, j = point / n % n, k = point / (n * n);
      double[] xi = {rule.points[i], rule.points[j], rule.points[k]};
      double weight = rule.weights[i] * rule.weights[j] * rule.weights[k];
      sites.add(new Site(shape, coordinates(e), xi, weight));
    }
    return sites;
  }

  /** Returns ∫ N_a dA over the far face of an axis: the nodal forces of a unit traction. */
  public double[] faceAreas(int axis, Rule rule) {
    double[] areas = new double[nodeCount()];
    int u = (axis + 1) % 3, v = (axis + 2) % 3, n = rule.points.length;
    double[] xi = {1, 1, 1}, N = new double[shape.size()];
    double[][] gradients = new double[shape.size()][3];
    for (int e = 0; e < elements.length; e++) {
      for (int point = 0; point < n * n && isOnFarFace(elements[e][VERTICES - 1], axis); point++) {
        xi[u] = rule.points[point % n];
        xi[v] = rule.points[point / n];
        Arrays.setAll(N, a -> shape.evaluate(a, xi, gradients[a]));
        RealMatrix J = Site.jacobian(gradients, coordinates(e));
        double area = J.getEntry(u, u) * J.getEntry(v, v) - J.getEntry(u, v) * J.getEntry(v, u);
        for (int a = 0; a < N.length; a++) {
          areas[elements[e][a]] += N[a] * area * rule.weights[point % n] * rule.weights[point / n];
        }
      }
    }
    return areas;
  }

  private double[][] coordinates(int e) {
    return Arrays.stream(elements[e]).mapToObj(positions::get).toArray(double[][]::new);
  }

  private void numberNodes(int from, int to) {
    for (int e = 0; e < elements.length; e++) {
      int i = e % divisions[0], j = e / divisions[0] % divisions[1];
      int k = e / (divisions[0] * divisions[1]);
      for (int a = from; a < to; a++) {
        int[] xi = shape.node(a);
        List<Integer> place = List.of(2 * i + 1 + xi[0], 2 * j + 1 + xi[1], 2 * k + 1 + xi[2]);
        elements[e][a] = numbers.computeIfAbsent(place, unused -> places.size());
        if (elements[e][a] == places.size()) {
          places.add(place);
        }
      }
    }
  }

  private double[] vertex(int node, double distortion, Random random) {
    double[] position = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      boolean free = !isOnNearFace(node, axis) && !isOnFarFace(node, axis);
      double shift = free ? distortion * random.nextDouble(-1, 1) : 0;
      position[axis] = (places.get(node).get(axis) / 2.0 + shift) / divisions[axis] * size[axis];
    }
    return position;
  }

  private double[] midEdge(int node) {
    double[] position = new double[3];
    for (int side = -1; side <= 1; side += 2) {
      int towards = side;
      var end = places.get(node).stream().map(i -> i % 2 == 0 ? i : i + towards).toList();
      double[] vertex = positions.get(places.indexOf(end));
      Arrays.setAll(position, axis -> position[axis] + vertex[axis] / 2);
    }
    return position;
  }
}

package org.gridwright.presentation.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.gridwright.presentation.diagram.Item.Kind;

/** Lays boxes out with ELK in three layers: sites, the DSO beside the grid, and loads. */
final class Arranger {
  static final double BETWEEN_BOXES = 20;
  static final double BETWEEN_LAYERS = 72;
  static final double TO_GRID = 56;

  /** The shape of the pane that a diagram is usually seen in. */
  private static final double PANE_ASPECT = 2.1;

  private static final int MOST_IN_ONE_LAYER = 12;

  static {
    // In OSGi, ELK cannot find the algorithm's options by itself.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private Arranger() {}

  /** Lets power flow to the right or downwards, whichever can be shown larger. */
  static synchronized List<Box> arrange(List<Box> boxes) {
    if (boxes.isEmpty()) {
      return boxes;
    }
    List<Box> right = arrange(boxes, false);
    List<Box> down = arrange(boxes, true);
    return span(down) < span(right) ? down : right;
  }

  private static double span(List<Box> boxes) {
    Rect all = boxes.stream().map(Box::bounds).reduce(Rect::union).orElseThrow();
    return Math.max(all.width(), all.height() * PANE_ASPECT);
  }

  /** Works from left to right, on the mirror image if the flow is downwards. */
  private static List<Box> arrange(List<Box> boxes, boolean down) {
    List<Rect> sizes =
        boxes.stream().map(b -> down ? b.bounds().transposed() : b.bounds()).toList();
    ElkNode graph = graph();
    List<ElkNode> nodes = new ArrayList<>();
    ElkNode hub = node(graph, sizes.get(1), Alignment.CENTER);
    int firstLoad = 2 + (int) boxes.stream().filter(box -> box.kind() == Kind.SITE).count();
    nodes.addAll(side(hub, sizes.subList(2, firstLoad), true));
    nodes.addAll(side(hub, sizes.subList(firstLoad, sizes.size()), false));
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());

    // ELK aligns the DSO with one neighbour; centring each layer on it halves the longest line.
    List<Box> arranged = new ArrayList<>();
    Rect grid = sizes.get(0);
    double top = -hub.getHeight() / 2;
    double gridX = hub.getX() + (hub.getWidth() - grid.width()) / 2;
    arranged.add(at(boxes.get(0), gridX, top - TO_GRID - grid.height(), down));
    arranged.add(at(boxes.get(1), hub.getX(), top, down));
    double sites = middle(nodes.stream().filter(node -> node.getX() < hub.getX()).toList());
    double loads = middle(nodes.stream().filter(node -> node.getX() > hub.getX()).toList());
    for (int i = 0; i < nodes.size(); i++) {
      ElkNode node = nodes.get(i);
      double y = node.getY() - (node.getX() < hub.getX() ? sites : loads);
      arranged.add(at(boxes.get(i + 2), node.getX(), y, down));
    }
    Rect all = arranged.stream().map(Box::bounds).reduce(Rect::union).orElseThrow();
    return arranged.stream()
        .map(box -> box.at(box.bounds().x() - all.x(), box.bounds().y() - all.y()))
        .toList();
  }

  /** Adds the sites or the loads. Many are wrapped, each hung on one in the layer before. */
  private static List<ElkNode> side(ElkNode hub, List<Rect> sizes, boolean sites) {
    int perLayer = (int) Math.max(MOST_IN_ONE_LAYER, 1.5 * Math.sqrt(sizes.size()));
    List<ElkNode> nodes = new ArrayList<>();
    for (Rect size : sizes) {
      ElkNode inner = nodes.size() < perLayer ? hub : nodes.get(nodes.size() - perLayer);
      ElkNode node = node(hub.getParent(), size, sites ? Alignment.RIGHT : Alignment.LEFT);
      ElkGraphUtil.createSimpleEdge(sites ? node : inner, sites ? inner : node);
      nodes.add(node);
    }
    return nodes;
  }

  private static ElkNode graph() {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(LayeredOptions.MERGE_EDGES, true);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, BETWEEN_BOXES);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, BETWEEN_LAYERS);
    graph.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    return graph;
  }

  private static ElkNode node(ElkNode graph, Rect size, Alignment alignment) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(size.width(), size.height());
    node.setProperty(LayeredOptions.ALIGNMENT, alignment);
    return node;
  }

  private static double middle(List<ElkNode> layer) {
    double top = layer.stream().mapToDouble(ElkNode::getY).min().orElse(0);
    return (top + layer.stream().mapToDouble(n -> n.getY() + n.getHeight()).max().orElse(0)) / 2;
  }

  private static Box at(Box box, double x, double y, boolean down) {
    return down ? box.at(Math.floor(y), Math.floor(x)) : box.at(Math.floor(x), Math.floor(y));
  }
}

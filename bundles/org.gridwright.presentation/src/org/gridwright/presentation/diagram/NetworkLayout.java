package org.gridwright.presentation.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;

/**
 * Where the bars of a single-line diagram stand. Power flows to the right, one column a bus. The
 * longest way from each bus runs straight on, and the others leave its bar further down, so that no
 * line bends or crosses another. Nothing here recurses, since a feeder can be thousands deep.
 */
public final class NetworkLayout {
  /** The distance between two bars. */
  static final double COLUMN = 184;

  /** Room for the grid's symbol. */
  private static final double LEFT = 76;

  private static final double SPUR = 48;
  private static final int MOST_ROWS = 4;
  private static final double MOST_ENLARGED = 3.4;

  /** The pane, in pixels, in which the whole should still have letters of the usual size. */
  private static final Rect SMALL_PANE = new Rect(0, 0, 940, 340);

  /** One bar: the grid connection, a bus, or folded buses. */
  public static final class Bar {
    private final List<EObject> places;
    private final Bar feeder;
    private final int column;
    private final List<Bar> fed = new ArrayList<>();
    private final List<List<EObject>> rows = new ArrayList<>();
    private final List<Bar> spurs = new ArrayList<>();
    private boolean spur;
    private int reach;
    private double y;

    private Bar(List<? extends EObject> places, Bar feeder) {
      this.places = List.copyOf(places);
      this.feeder = feeder;
      column = feeder == null ? 0 : feeder.column + 1;
    }

    /** Returns its bus, the first of its folded buses, or the DSO for the grid connection. */
    public EObject element() {
      return places.get(0);
    }

    /** Returns all that it stands for. */
    public List<EObject> places() {
      return places;
    }

    /** Returns the bar that feeds it; null for the grid connection. */
    public Bar feeder() {
      return feeder;
    }

    /** Returns the bars that it feeds, from top to bottom, but for spurs. */
    public List<Bar> fed() {
      return Collections.unmodifiableList(fed);
    }

    /** Returns the number of bars between it and the grid, itself included. */
    public int column() {
      return column;
    }

    /** Returns where the branch that feeds it ends. */
    public Point at() {
      return new Point(spur ? feeder.at().x() + SPUR : LEFT + column * COLUMN, y);
    }

    /**
     * Tells whether it is a dead end with nothing to show, which is folded into a row of its
     * feeder.
     */
    public boolean isSpur() {
      return spur;
    }

    /** Returns the sites, batteries and consumers on it. Those that share a row are folded. */
    public List<List<EObject>> rows() {
      return Collections.unmodifiableList(rows);
    }

    List<Reinforcement> reinforcements() {
      return element() instanceof Bus bus ? bus.getReinforcements() : List.of();
    }
  }

  final BusTree tree;
  final Folding folding;
  private final List<Bar> bars = new ArrayList<>();
  private double enlarged = 1;
  private Rect bounds = new Rect(0, 0, 0, 0);

  /** Lays a study out, with the folds that a layout has left closed. */
  public NetworkLayout(Study study, Layout layout) {
    tree = new BusTree(study);
    folding = new Folding(tree, layout);
    if (tree.root() == null) {
      return;
    }
    List<Bar> all = connect();
    all.stream().filter(bar -> !bar.spur).forEach(bar -> hang(bar, layout));
    place(all.get(0));
    double wanted =
        Math.max(bounds.width() / SMALL_PANE.width(), bounds.height() / SMALL_PANE.height());
    enlarged = Math.max(1, Math.min(MOST_ENLARGED, Math.floor(10 * wanted) / 10));
    place(all.get(0));
  }

  /** Returns the bars in reading order, the grid connection's first. */
  public List<Bar> bars() {
    return Collections.unmodifiableList(bars);
  }

  Rect bounds() {
    return bounds;
  }

  /** Returns by how much letters may grow when the diagram is seen from afar. */
  double enlarged() {
    return enlarged;
  }

  /** Returns the room over a line, for its figure and the name of its bus. */
  double above() {
    return Math.ceil(20 + 24 * enlarged);
  }

  double rowHeight() {
    return Math.ceil(Math.max(32, 12 * enlarged));
  }

  /** Returns the top of the reinforcement of this number, under the branch of a bar. */
  double reinforcementTop(Bar bar, int index) {
    return bar.y + Math.ceil(10 + 4 * enlarged) + index * (rowHeight() + 4);
  }

  /** Returns the height of the lowest line that meets a bar. */
  double foot(Bar bar) {
    double foot = reinforcementTop(bar, Math.max(0, bar.reinforcements().size() - 1));
    int rows = bar.rows.size() + bar.spurs.size();
    if (rows > 0) {
      foot = Math.max(foot, rowTop(bar, rows) - rowHeight() / 2);
    }
    for (Bar next : bar.fed) {
      int count = next.reinforcements().size();
      foot = Math.max(foot, count == 0 ? next.y : reinforcementTop(next, count - 1));
    }
    return foot;
  }

  /** Returns the top of the row of this number, which is under the way that runs straight on. */
  double rowTop(Bar bar, int index) {
    int above = bar.fed.isEmpty() ? 0 : bar.fed.get(0).reinforcements().size();
    return reinforcementTop(bar, above) + index * rowHeight();
  }

  private List<Bar> connect() {
    List<Bar> all = new ArrayList<>(List.of(new Bar(List.of(tree.root()), null)));
    Map<EObject, Bar> byPlace = new HashMap<>(Map.of(tree.root(), all.get(0)));
    for (Bus bus : tree.downstream()) {
      if (!byPlace.containsKey(bus)) {
        Bar bar = new Bar(folding.foldOf(bus), byPlace.get(tree.feederOf(bus)));
        bar.places.forEach(place -> byPlace.put(place, bar));
        bar.feeder.fed.add(bar);
        all.add(bar);
      }
    }
    for (int i = all.size() - 1; i >= 0; i--) {
      Bar bar = all.get(i);
      bar.fed.sort(Comparator.comparingInt(next -> -next.reach));
      bar.reach = bar.fed.isEmpty() ? 0 : 1 + bar.fed.get(0).reach;
      for (Bar next : bar.fed) {
        next.spur =
            next != bar.fed.get(0) && next.fed.isEmpty() && folding.isQuiet((Bus) next.element());
        if (next.spur) {
          bar.spurs.add(next);
        }
      }
      bar.fed.removeIf(next -> next.spur);
    }
    return all;
  }

  private void hang(Bar bar, Layout layout) {
    Map<Boolean, List<EObject>> bySite =
        bar.places.stream()
            .flatMap(place -> tree.hungOn(place).stream())
            .collect(Collectors.partitioningBy(Site.class::isInstance));
    int most =
        bar.places.size() > 1 ? 1 : layout.isOpen(bar.element()) ? Integer.MAX_VALUE : MOST_ROWS;
    for (List<EObject> alike : List.of(bySite.get(true), bySite.get(false))) {
      if (alike.size() > most) {
        bar.rows.add(alike);
        continue;
      }
      for (EObject element : alike) {
        bar.rows.add(List.of(element));
        if (element instanceof Site site) {
          site.getBatteries().forEach(battery -> bar.rows.add(List.of(battery)));
        }
      }
    }
  }

  /** Lays each straight way as high as those before it allow, the farthest from the grid first. */
  private void place(Bar grid) {
    bars.clear();
    double[] floor = new double[grid.reach + 1];
    Deque<Bar> starts = new ArrayDeque<>(List.of(grid));
    double right = 0;
    while (!starts.isEmpty()) {
      Bar start = starts.pop();
      int first = Math.max(0, start.column - 1);
      double y =
          above() + Arrays.stream(floor, first, start.column + start.reach + 1).max().orElseThrow();
      for (Bar bar = start; bar != null; bar = bar.fed.isEmpty() ? null : bar.fed.get(0)) {
        bar.y = y;
        bars.add(bar);
        int row = bar.rows.size();
        for (Bar spur : bar.spurs) {
          spur.y = rowTop(bar, row++) + rowHeight() / 2;
          bars.add(spur);
        }
        floor[bar.column] = rowTop(bar, row);
        right = Math.max(right, bar.at().x() + COLUMN);
        for (int i = bar.fed.size() - 1; i > 0; i--) {
          starts.push(bar.fed.get(i));
        }
      }
      if (start != grid) {
        floor[first] = reinforcementTop(start, start.reinforcements().size());
      }
    }
    bounds = new Rect(0, 0, right, Arrays.stream(floor).max().orElseThrow() + 12);
  }
}

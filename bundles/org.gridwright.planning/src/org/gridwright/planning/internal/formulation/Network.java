package org.gridwright.planning.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.UnitData;

/**
 * The radial network as the models see it. Its nodes are the grid connection, which is node 0, and
 * the buses at which something draws or supplies. Most limits never bind, so a model takes only
 * those that are, or could be, broken. Any thread may use it.
 */
public final class Network {
  /** So many limits join a step at a time, at most: the worst often mend the rest. */
  private static final int MOST_AT_ONCE = 16;

  private static final Limit.Kind[] KINDS = Limit.Kind.values();

  public final Problem problem;

  /** The zoning with no limits. */
  public final Zoning whole;

  private final List<BusData> buses;

  // By bus + 1.
  private final int[] nodeOfBus;
  private final double[] dropPerKw;
  private final double[] dropPerKvar;
  private final double[] kvarPerKw;

  /** The squared voltage with no load. */
  private final double[] unloaded;

  /** About how far a kW at the bus lowers its own squared voltage. */
  private final double[] ownDrop;

  private final int[] busOfNode;

  /** Each bus comes after the one that feeds it. */
  private final int[] downwards;

  private final Map<Integer, Limit> limits = new ConcurrentHashMap<>();
  private final Map<BitSet, Zoning> zonings = new ConcurrentHashMap<>();

  /** Lays out a problem's network, which may have no buses. */
  public Network(Problem problem) {
    this.problem = problem;
    buses = problem.buses();
    busOfNode =
        Stream.of(
                Stream.of(BusData.GRID),
                problem.consumers().stream().map(ConsumerData::bus),
                problem.largeConsumers().stream().map(ConsumerData::bus),
                problem.units().stream().map(UnitData::bus),
                problem.batteries().stream().map(BatteryData::bus))
            .flatMap(some -> some)
            .distinct()
            .mapToInt(bus -> bus)
            .sorted()
            .toArray();
    nodeOfBus = new int[buses.size() + 1];
    Arrays.fill(nodeOfBus, -1);
    IntStream.range(0, busOfNode.length).forEach(node -> nodeOfBus[busOfNode[node] + 1] = node);
    downwards = feedingOrder(buses);
    dropPerKw = new double[nodeOfBus.length];
    dropPerKvar = new double[nodeOfBus.length];
    kvarPerKw = new double[nodeOfBus.length];
    unloaded = new double[nodeOfBus.length];
    ownDrop = new double[nodeOfBus.length];
    unloaded[0] = square(problem.dso().sourceVoltage());
    Arrays.stream(downwards).mapToObj(buses::get).forEach(this::addBranch);
    whole = zoning(new BitSet());
  }

  private static int[] feedingOrder(List<BusData> buses) {
    List<List<Integer>> fed =
        Stream.<List<Integer>>generate(ArrayList::new).limit(buses.size() + 1L).toList();
    buses.forEach(bus -> fed.get(bus.parent() + 1).add(bus.index()));
    List<Integer> order = new ArrayList<>(fed.get(0));
    for (int i = 0; i < order.size(); i++) {
      order.addAll(fed.get(order.get(i) + 1));
    }
    return order.stream().mapToInt(bus -> bus).toArray();
  }

  private void addBranch(BusData bus) {
    int at = bus.index() + 1;
    boolean held = bus.heldVoltage() > 0;
    double perOhm = held || bus.kv() <= 0 ? 0 : 2 / (1000 * square(bus.kv()));
    dropPerKw[at] = perOhm * bus.resistanceOhm();
    dropPerKvar[at] = perOhm * bus.reactanceOhm();
    kvarPerKw[at] = Math.sqrt(1 - square(bus.powerFactor())) / bus.powerFactor();
    unloaded[at] = held ? square(bus.heldVoltage()) : unloaded[bus.parent() + 1];
    ownDrop[at] =
        held
            ? 0
            : ownDrop[bus.parent() + 1]
                + dropPerKw[at]
                + dropPerKvar[at] * Math.max(0.1, kvarPerKw[at]);
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return busOfNode.length;
  }

  /** Returns the node of a bus at which something stands, or of the grid connection. */
  public int node(int bus) {
    return nodeOfBus[bus + 1];
  }

  int bus(int node) {
    return busOfNode[node];
  }

  /** Returns a day's steps with no limits, in a new array. */
  public Zoning[] unlimited() {
    Zoning[] steps = new Zoning[problem.timeline().steps()];
    Arrays.fill(steps, whole);
    return steps;
  }

  /** Returns how many kW one step's flows go past each limit, by its number. */
  double[] excess(NodeFlows flows, int step) {
    double[] kw = new double[nodeOfBus.length];
    double[] kvar = new double[kw.length];
    for (int node = 1; node < busOfNode.length; node++) {
      kw[busOfNode[node] + 1] = flows.drawn()[node][step];
      kvar[busOfNode[node] + 1] = kvarPerKw[busOfNode[node] + 1] * flows.served()[node][step];
    }
    for (int i = downwards.length - 1; i >= 0; i--) {
      int parent = buses.get(downwards[i]).parent() + 1;
      kw[parent] += kw[downwards[i] + 1];
      kvar[parent] += kvar[downwards[i] + 1];
    }
    double[] drop = new double[kw.length];
    double[] excess = new double[KINDS.length * buses.size()];
    for (int bus : downwards) {
      int at = bus + 1;
      drop[at] =
          ownDrop[at] == 0
              ? 0
              : drop[buses.get(bus).parent() + 1]
                  + dropPerKw[at] * kw[at]
                  + dropPerKvar[at] * kvar[at];
      for (Limit.Kind kind : KINDS) {
        excess[number(kind, bus)] =
            kind.isRating()
                ? kind.sign * kw[at] - flows.ratings()[bus]
                : ownDrop[at] == 0
                    ? Double.NEGATIVE_INFINITY
                    : kind.sign * drop[at] / ownDrop[at] - room(kind, bus);
      }
    }
    return excess;
  }

  /** Returns the most kW by which a limit that a zoning lacks is broken. */
  static double worst(Zoning zoning, double[] excess) {
    double worst = 0;
    for (int number = 0; number < excess.length; number++) {
      worst = excess[number] > worst && !zoning.numbers.get(number) ? excess[number] : worst;
    }
    return worst;
  }

  /** Adds every limit with an excess. */
  Zoning withAll(Zoning zoning, double[] excess, int sign) {
    return with(
        zoning,
        IntStream.range(0, excess.length)
            .filter(number -> excess[number] > 0 && KINDS[number % KINDS.length].sign == sign));
  }

  /**
   * Adds the worst of the limits that are broken, or that have less than a share of their room
   * left. Of neighbouring voltages it takes the one that is furthest out.
   */
  Zoning withWorst(Zoning zoning, double[] excess, double share) {
    IntPredicate near =
        number ->
            excess[number] > Double.NEGATIVE_INFINITY
                && excess[number]
                        + share * room(KINDS[number % KINDS.length], number / KINDS.length)
                    > 0;
    BitSet wanted = new BitSet();
    IntStream.range(0, excess.length).filter(near).forEach(wanted::set);
    wanted.andNot(zoning.numbers);
    for (int number : wanted.stream().toArray()) {
      Limit.Kind kind = KINDS[number % KINDS.length];
      int bus = number / KINDS.length;
      int parent = buses.get(bus).parent();
      if (!kind.isRating()
          && parent != BusData.GRID
          && ownDrop[parent + 1] > 0
          && !zoning.numbers.get(number(kind, parent))) {
        int above = number(kind, parent);
        wanted.clear(
            excess[number] * ownDrop[bus + 1] > excess[above] * ownDrop[parent + 1]
                ? above
                : number);
      }
    }
    return with(
        zoning,
        wanted.stream()
            .boxed()
            .sorted(Comparator.comparingDouble(number -> -excess[number]))
            .limit(MOST_AT_ONCE)
            .mapToInt(number -> number));
  }

  private Zoning with(Zoning zoning, IntStream more) {
    BitSet numbers = (BitSet) zoning.numbers.clone();
    more.forEach(numbers::set);
    return zoning(numbers);
  }

  private Zoning zoning(BitSet numbers) {
    return zonings.computeIfAbsent(
        numbers,
        key ->
            new Zoning(
                key,
                key.stream()
                    .mapToObj(number -> limit(KINDS[number % KINDS.length], number / KINDS.length))
                    .toList(),
                nodes()));
  }

  /** Returns a limit as a row. */
  public Limit limit(Limit.Kind kind, int bus) {
    return limits.computeIfAbsent(number(kind, bus), unused -> row(kind, bus));
  }

  private Limit row(Limit.Kind kind, int bus) {
    // What a kW and a kvar add on each branch, and then on all branches above each bus.
    double[] perKw = new double[nodeOfBus.length];
    double[] perKvar = new double[perKw.length];
    if (kind.isRating()) {
      perKw[bus + 1] = kind.sign;
    }
    for (int at = bus + 1;
        !kind.isRating() && ownDrop[at] > 0;
        at = buses.get(at - 1).parent() + 1) {
      perKw[at] = kind.sign * dropPerKw[at] / ownDrop[bus + 1];
      perKvar[at] = kind.sign * dropPerKvar[at] / ownDrop[bus + 1];
    }
    for (int each : downwards) {
      perKw[each + 1] += perKw[buses.get(each).parent() + 1];
      perKvar[each + 1] += perKvar[buses.get(each).parent() + 1];
    }
    return new Limit(
        kind,
        bus,
        Arrays.stream(busOfNode)
            .mapToDouble(own -> perKw[own + 1] + perKvar[own + 1] * kvarPerKw[own + 1])
            .toArray(),
        Arrays.stream(busOfNode).mapToDouble(own -> perKw[own + 1]).toArray(),
        room(kind, bus));
  }

  private double room(Limit.Kind kind, int bus) {
    BusData data = buses.get(bus);
    double limit = kind == Limit.Kind.LOW_VOLTAGE ? data.minVoltage() : data.maxVoltage();
    return kind.isRating()
        ? data.ratingKw()
        : Math.max(0, kind.sign * (unloaded[bus + 1] - square(limit))) / ownDrop[bus + 1];
  }

  private static int number(Limit.Kind kind, int bus) {
    return KINDS.length * bus + kind.ordinal();
  }

  private static double square(double value) {
    return value * value;
  }
}

package org.gridwright.presentation.sheet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Program;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.Problem;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.figures.Proof;

/**
 * The part of a plan that the user is looking at. It holds nothing of the study, so that sheets can
 * be made from it on any thread.
 */
public final class Focus {
  final Results results;
  final Problem problem;
  final Timeline timeline;
  final Period period;
  final Formats formats;

  /** The one typical day that is looked at, if not all of the period's are. */
  private final OptionalInt day;

  // By index, so that each counts once and in the plan's order.
  private final Map<Integer, AssetData> assets = new TreeMap<>();
  private final Map<Integer, AggregatorData> aggregators = new TreeMap<>();
  private final Map<Integer, ConsumerData> consumers = new TreeMap<>();
  private final Set<String> supplyNames = new LinkedHashSet<>();
  private final Set<String> demandNames = new LinkedHashSet<>();
  private final Set<String> programs = new HashSet<>();

  /**
   * Finds a selection in a plan. A load stands for its consumer, and a program or an incentive for
   * its aggregator. What the plan does not know is left out.
   */
  public Focus(Results results, List<? extends EObject> selection, Period period, Formats formats) {
    this(results, selection, period, OptionalInt.empty(), formats);
  }

  /** Does the same for one of a month's typical days. A number that it lacks stands for all. */
  public Focus(
      Results results,
      List<? extends EObject> selection,
      Period period,
      OptionalInt place,
      Formats formats) {
    this.results = results;
    this.problem = results.problem();
    this.timeline = problem.timeline();
    this.period = period.within(timeline);
    this.formats = formats;
    day =
        this.period
            .days(timeline)
            .filter(
                each -> !period.isHorizon() && place.equals(OptionalInt.of(timeline.place(each))))
            .findAny();
    for (EObject selected : selection) {
      if (selected instanceof Program program) {
        programs.add(program.getName());
      }
      EObject element = selected;
      while (element != null && !take(element)) {
        element = element.eContainer();
      }
    }
  }

  /** Returns the plan's figures. */
  public Results results() {
    return results;
  }

  /** Returns the month or the horizon, which lies within the plan. */
  public Period period() {
    return period;
  }

  /** Returns how figures are written. */
  public Formats formats() {
    return formats;
  }

  /** Returns the selected assets, and those of the selected sites and buses; or else all. */
  List<AssetData> assets() {
    return hasSupply() ? List.copyOf(assets.values()) : problem.assets();
  }

  /** Returns those of them that are of one kind. */
  <T extends AssetData> List<T> assets(Class<T> kind) {
    return assets().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  List<AggregatorData> aggregators() {
    return List.copyOf(aggregators.values());
  }

  /** Returns the selected consumers, and those of the selected aggregators; large ones last. */
  List<ConsumerData> consumers() {
    return List.copyOf(consumers.values());
  }

  /** Returns the one aggregator that is all of the selected demand, if there is one. */
  Optional<AggregatorData> soleAggregator() {
    return aggregators().stream()
        .filter(a -> aggregators.size() == 1 && a.consumers().size() == consumers.size())
        .findAny();
  }

  boolean hasSupply() {
    return !supplyNames.isEmpty();
  }

  boolean hasDemand() {
    return !demandNames.isEmpty();
  }

  /** Tells whether a program is selected, or none is. */
  boolean includesProgram(String name) {
    return programs.isEmpty() || programs.contains(name);
  }

  String supplyName() {
    return name(
        supplyNames,
        formats.count(
            assets.size(), assets(UnitData.class).size() == assets.size() ? "unit" : "asset"));
  }

  String demandName() {
    return name(demandNames, formats.count(consumers.size(), "consumer"));
  }

  /** Returns a chart's title: what it shows, for whom if not for all, and when. */
  public String title(String what, String who) {
    String title = what + (who.isEmpty() ? "" : ": " + who) + " · " + when();
    return Proof.marked(title, results.solution());
  }

  /** Names the period, and the typical day if one is chosen. */
  public String when() {
    return period.label(timeline, formats)
        + (day.isPresent() ? ", day " + timeline.place(day.getAsInt()) : "");
  }

  /** Returns the typical days of the period, or the one that is chosen. */
  public int[] days() {
    return (day.isPresent() ? day.stream() : period.days(timeline)).toArray();
  }

  /** Tells whether any month has more than one typical day. */
  public boolean hasSeveralDays() {
    return timeline.days().size() > timeline.months();
  }

  /** Returns the mean of a curve over the real days of the period. */
  public double[] meanDay(IntFunction<double[]> curve) {
    int[] days = days();
    double count = IntStream.of(days).mapToDouble(day -> timeline.days().get(day).count()).sum();
    double[] mean = new double[timeline.steps()];
    for (int day : days) {
      double[] steps = curve.apply(day);
      for (int step = 0; step < mean.length; step++) {
        mean[step] += steps[step] * timeline.days().get(day).count() / count;
      }
    }
    return mean;
  }

  Column money(String title, String help, IntToDoubleFunction amount) {
    return Column.of(withCurrency(title), help, Column.Kind.NUMBER, amount, formats::whole);
  }

  Column gain(String title, String help, IntToDoubleFunction amount) {
    return Column.of(
        withCurrency(title),
        help,
        Column.Kind.NUMBER,
        amount,
        x -> formats.signed(x, formats.whole(x)));
  }

  Column share(String title, String help, IntToDoubleFunction share) {
    return Column.of(title, help, Column.Kind.SHARE, share, x -> formats.percent(x, 2));
  }

  /** Gives a column as many decimals as its largest figure needs, so that they line up. */
  Column kilowatts(String title, String help, double[] kw) {
    double size = Arrays.stream(kw).map(Math::abs).max().orElse(0);
    int decimals = size >= 200 ? 0 : size >= 10 ? 1 : 2;
    return Column.of(
        title, help, Column.Kind.NUMBER, row -> kw[row], x -> formats.fixed(x, decimals));
  }

  Column month(String title, String help, IntToDoubleFunction month) {
    return Column.of(
        title, help, Column.Kind.TEXT, month, m -> formats.month(timeline.yearMonth((int) m)));
  }

  /** Returns a title with the unit of a price: "Cost (EUR/kW)". */
  static String perUnit(String title, String unit, Formats formats) {
    return title
        + " ("
        + (formats.currency().isEmpty() ? "per " : formats.currency() + "/")
        + unit
        + ")";
  }

  private String withCurrency(String title) {
    return formats.currency().isEmpty() ? title : title + " (" + formats.currency() + ")";
  }

  private static String name(Set<String> names, String many) {
    return names.size() > 1 ? many : names.stream().findAny().orElse("");
  }

  private boolean take(EObject element) {
    List<AssetData> someAssets = results.assets(element);
    boolean isSupply = !someAssets.isEmpty() || results.site(element).isPresent();
    Optional<AggregatorData> aggregator = results.aggregator(element);
    Optional<List<ConsumerData>> someConsumers =
        results.consumer(element).map(List::of).or(() -> aggregator.map(AggregatorData::consumers));
    aggregator.ifPresent(found -> aggregators.put(found.index(), found));
    if (isSupply) {
      someAssets.forEach(asset -> assets.put(asset.index(), asset));
      supplyNames.add(Labels.name(element));
    } else if (someConsumers.isPresent()) {
      for (ConsumerData consumer : someConsumers.get()) {
        int offset = consumer.aggregator() < 0 ? problem.consumers().size() : 0;
        consumers.put(offset + consumer.index(), consumer);
      }
      demandNames.add(Labels.name(element));
    }
    return isSupply || someConsumers.isPresent();
  }
}

package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.BusData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.Timeline;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.figures.Proof;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;

/** Finds each element in the plan and asks for its mark by kind. By default there is none. */
abstract class Marker {
  final Results results;
  final Timeline timeline;
  final Period period;
  final Formats formats;

  Marker(Results results, Period period, Formats formats) {
    this.results = results;
    this.timeline = results.problem().timeline();
    this.period = period.within(timeline);
    this.formats = formats;
  }

  final Reading reading(String title) {
    String scope = "Policy " + Labels.oneLine(results.problem().policy().name()) + " · " + scope();
    return new Reading(
        results, new Legend(title, Proof.marked(scope, results.solution()), legend()), this::mark);
  }

  String scope() {
    return period.label(timeline, formats);
  }

  abstract List<Legend.Entry> legend();

  abstract Mark dso();

  Optional<Mark> grid() {
    return Optional.empty();
  }

  Optional<Mark> site(SiteData site) {
    return Optional.empty();
  }

  Optional<Mark> unit(UnitData unit) {
    return Optional.empty();
  }

  Optional<Mark> battery(BatteryData battery) {
    return Optional.empty();
  }

  Optional<Mark> reinforcement(ReinforcementData reinforcement) {
    return Optional.empty();
  }

  Optional<Mark> bus(BusData bus) {
    return Optional.empty();
  }

  Optional<Mark> aggregator(AggregatorData aggregator) {
    return Optional.empty();
  }

  Optional<Mark> program(AggregatorData aggregator, int program) {
    return Optional.empty();
  }

  Optional<Mark> programNotOffered() {
    return Optional.of(new Mark(0, "not offered", "Not offered under this policy", Gauge.ABSENT));
  }

  Optional<Mark> consumer(ConsumerData consumer) {
    return Optional.empty();
  }

  final boolean isBuilt(AssetData asset) {
    return !asset.candidate() || !results.fleet().orders(asset).isEmpty();
  }

  final String name(int month) {
    return formats.month(timeline.yearMonth(month));
  }

  /**
   * Gives an asset's size and the month of its order, and whether it serves at the period's end.
   */
  final Mark order(AssetData asset) {
    String size =
        (asset instanceof ReinforcementData ? "+" : "") + formats.power(asset.capacityKw()) + " · ";
    if (asset instanceof BatteryData battery) {
      size += formats.energy(battery.capacityKw() * battery.hours()) + " · ";
    }
    if (!isBuilt(asset)) {
      Mark none = notBuilt();
      return new Mark(0, size + none.text(), none.detail(), none.gauge());
    }
    int month = period.lastMonth(timeline);
    double kw = results.fleet().inServiceKw(asset, month);
    Rgb color =
        asset instanceof UnitData
            ? Palette.GENERATION
            : asset instanceof BatteryData ? Palette.BATTERY : Palette.DEMAND;
    Gauge gauge = new Gauge(Gauge.Form.DISC, kw / asset.capacityKw(), color);
    if (!asset.candidate()) {
      String state = month < asset.lifeMonths() ? "existing" : "retired";
      String end =
          asset.lifeMonths() < timeline.months()
              ? "Out of service from " + name(asset.lifeMonths())
              : "In service throughout";
      return new Mark(kw, size + state, end, gauge);
    }
    List<Order> orders = results.fleet().orders(asset);
    boolean everywhere =
        orders.get(0).weather() == Order.EVERY_WEATHER
            || orders.size() == results.problem().weathers().size();
    boolean alike = everywhere && orders.stream().mapToInt(Order::month).distinct().count() == 1;
    String detail =
        orders.stream().map(order -> describe(asset, order)).collect(Collectors.joining("\n"));
    return new Mark(kw, size + (alike ? name(orders.get(0).month()) : "varies"), detail, gauge);
  }

  private String describe(AssetData asset, Order order) {
    String weather =
        order.weather() == Order.EVERY_WEATHER
            ? ""
            : " in weather "
                + Labels.oneLine(results.problem().weathers().get(order.weather()).name());
    return "Ordered in %s%s for %s; in service from %s"
        .formatted(
            name(order.month()),
            weather,
            formats.exactMoney(results.fleet().price(order)),
            name(order.month() + asset.leadMonths()));
  }

  final double inServiceKw(List<? extends AssetData> assets) {
    return assets.stream()
        .mapToDouble(asset -> results.fleet().inServiceKw(asset, period.lastMonth(timeline)))
        .sum();
  }

  /** The scope of an overlay that shows how things stand at the period's end. */
  final String endOfPeriod() {
    return (period.isHorizon() ? "at the end, " : "") + name(period.lastMonth(timeline));
  }

  static Mark notBuilt() {
    return new Mark(0, "not built", "The plan does not build it", Gauge.ABSENT);
  }

  private Optional<Mark> asset(AssetData asset) {
    if (asset instanceof UnitData unit) {
      return unit(unit);
    }
    return asset instanceof BatteryData battery
        ? battery(battery)
        : reinforcement((ReinforcementData) asset);
  }

  private Optional<Mark> mark(EObject element) {
    if (element instanceof Study) {
      return grid();
    }
    if (element instanceof Dso) {
      return Optional.of(dso());
    }
    if (element instanceof Program) {
      OptionalInt index = results.program(element);
      return results
          .aggregator(element.eContainer())
          .flatMap(a -> index.isPresent() ? program(a, index.getAsInt()) : programNotOffered());
    }
    return results
        .consumer(element)
        .flatMap(this::consumer)
        .or(() -> results.asset(element).flatMap(this::asset))
        .or(() -> results.bus(element).flatMap(this::bus))
        .or(() -> results.aggregator(element).flatMap(this::aggregator))
        .or(() -> results.site(element).flatMap(this::site));
  }
}

package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Activity;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.Supply.Flow;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Gauge.Form;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/** Where energy comes from and goes to, with power lines as thick as their flow. */
public final class EnergyOverlay implements Overlay {
  @Override
  public String id() {
    return "energy";
  }

  @Override
  public String title() {
    return "Energy";
  }

  @Override
  public int rank() {
    return 40;
  }

  @Override
  public Reading read(Results results, Period period, Formats formats) {
    return new Marks(results, period, formats).reading(title());
  }

  private static final class Marks extends Marker {
    private final double[] usedByAggregator;
    private final double largest;

    Marks(Results results, Period period, Formats formats) {
      super(results, period, formats);
      usedByAggregator =
          results.problem().aggregators().stream()
              .mapToDouble(a -> results.demand().activity(a, this.period).usedKwh())
              .toArray();
      largest =
          Stream.of(
                  DoubleStream.of(exchanged()),
                  results.problem().sites().stream().mapToDouble(this::given),
                  DoubleStream.of(usedByAggregator),
                  results.problem().largeConsumers().stream()
                      .mapToDouble(c -> results.demand().activity(c, this.period).usedKwh()))
              .flatMapToDouble(flows -> flows)
              .max()
              .orElseThrow();
    }

    @Override
    List<Legend.Entry> legend() {
      return List.of(
          new Legend.Entry(
              new Gauge(Form.LINE, 1, Palette.LINE),
              "the thickest line carries " + formats.energy(largest)),
          new Legend.Entry(new Gauge(Form.LINE, 0, Palette.LINE), "no flow"),
          new Legend.Entry(new Gauge(Form.BAR, 0.6, Palette.LINE), "share of its box"));
    }

    @Override
    Mark dso() {
      double curtailed = kwh(Flow.CURTAILED);
      double shed = kwh(Flow.SHED);
      String text =
          shed >= 1 ? formats.energy(shed) + " shed" : formats.energy(curtailed) + " curtailed";
      String detail =
          "Generated %s\nCurtailed %s\nShed %s"
              .formatted(
                  formats.energy(generated(results.problem().units())),
                  formats.energy(curtailed),
                  formats.energy(shed));
      if (!results.problem().batteries().isEmpty()) {
        detail += "\n" + cycling(results.problem().batteries());
      }
      return new Mark(shed >= 1 ? shed : curtailed, text, detail, Gauge.NONE);
    }

    @Override
    Optional<Mark> grid() {
      String bought = formats.energy(kwh(Flow.BOUGHT));
      String sold = formats.energy(kwh(Flow.SOLD));
      String text = kwh(Flow.SOLD) >= 1 ? bought + " in · " + sold + " out" : bought + " bought";
      String detail = "Bought %s\nSold %s".formatted(bought, sold);
      return Optional.of(
          new Mark(kwh(Flow.BOUGHT), text, detail, line(exchanged(), Palette.NETWORK)));
    }

    @Override
    Optional<Mark> site(SiteData site) {
      double kwh = generated(site.units());
      Mark units = generates(kwh, " generated", line(given(site), Palette.GENERATION));
      if (site.batteries().isEmpty()) {
        return Optional.of(units);
      }
      double discharged = discharged(site.batteries());
      String cycling = cycling(site.batteries());
      return Optional.of(
          site.units().isEmpty()
              ? new Mark(
                  discharged,
                  formats.energy(discharged) + " discharged",
                  cycling,
                  line(discharged, Palette.BATTERY))
              : new Mark(
                  kwh,
                  units.text() + " · " + formats.energy(discharged) + " discharged",
                  units.detail() + "\n" + cycling,
                  units.gauge()));
    }

    @Override
    Optional<Mark> battery(BatteryData battery) {
      if (!isBuilt(battery)) {
        return Optional.of(notBuilt());
      }
      double kwh = discharged(List.of(battery));
      return Optional.of(
          new Mark(
              kwh,
              formats.energy(kwh) + " discharged",
              cycling(List.of(battery)),
              new Gauge(Form.BAR, kwh / givenBySiteOf(battery), Palette.BATTERY)));
    }

    @Override
    Optional<Mark> unit(UnitData unit) {
      if (!isBuilt(unit)) {
        return Optional.of(notBuilt());
      }
      double kwh = generated(List.of(unit));

      return Optional.of(
          generates(kwh, "", new Gauge(Form.BAR, kwh / givenBySiteOf(unit), Palette.GENERATION)));
    }

    @Override
    Optional<Mark> aggregator(AggregatorData aggregator) {
      Activity activity = results.demand().activity(aggregator, period);
      return Optional.of(uses(activity, " used", line(activity.usedKwh(), Palette.DEMAND)));
    }

    @Override
    Optional<Mark> program(AggregatorData aggregator, int program) {
      double kwh = results.demand().activity(aggregator, program, period).movedKwh();
      String detail = "Its events reduce the load by " + formats.energy(kwh);
      return Optional.of(new Mark(kwh, formats.energy(kwh) + " cut", detail, Gauge.NONE));
    }

    @Override
    Optional<Mark> consumer(ConsumerData consumer) {
      Activity activity = results.demand().activity(consumer, period);
      if (consumer.aggregator() < 0) {
        return Optional.of(uses(activity, " used", line(activity.usedKwh(), Palette.DEMAND)));
      }
      double share = activity.usedKwh() / usedByAggregator[consumer.aggregator()];
      return Optional.of(uses(activity, "", new Gauge(Form.BAR, share, Palette.DEMAND)));
    }

    private String cycling(List<BatteryData> batteries) {
      double charged = results.batteries().chargedKwh(batteries, period);
      double discharged = discharged(batteries);
      return "Charged %s, discharged %s, lost in storage %s"
          .formatted(
              formats.energy(charged),
              formats.energy(discharged),
              formats.energy(charged - discharged));
    }

    private double discharged(List<BatteryData> batteries) {
      return results.batteries().dischargedKwh(batteries, period);
    }

    /** What a site's line carries away from it. */
    private double given(SiteData site) {
      return generated(site.units()) + discharged(site.batteries());
    }

    private double givenBySiteOf(AssetData asset) {
      return results.problem().sites().stream()
          .filter(
              site ->
                  Stream.<AssetData>concat(site.units().stream(), site.batteries().stream())
                      .anyMatch(other -> other.index() == asset.index()))
          .mapToDouble(this::given)
          .sum();
    }

    private Mark generates(double kwh, String verb, Gauge gauge) {
      String energy = formats.energy(kwh);
      return new Mark(kwh, energy + verb, "Generates " + energy + " before curtailment", gauge);
    }

    private Mark uses(Activity activity, String verb, Gauge gauge) {
      String used = formats.energy(activity.usedKwh());
      String detail =
          "Uses %s, against %s in the base case"
              .formatted(used, formats.energy(activity.baseKwh()));
      return new Mark(activity.usedKwh(), used + verb, detail, gauge);
    }

    private Gauge line(double kwh, Rgb color) {
      return new Gauge(Form.LINE, kwh / largest, color);
    }

    private double exchanged() {
      return kwh(Flow.BOUGHT) + kwh(Flow.SOLD);
    }

    private double kwh(Flow flow) {
      return results.supply().kwh(flow, period);
    }

    private double generated(List<UnitData> units) {
      return results.fleet().generatedKwh(units, period);
    }
  }
}

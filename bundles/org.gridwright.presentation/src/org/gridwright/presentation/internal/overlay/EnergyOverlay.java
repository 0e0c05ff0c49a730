package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gridwright.planning.problem.AggregatorData;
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
                  results.problem().sites().stream().mapToDouble(site -> generated(site.units())),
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
      return Optional.of(generates(kwh, " generated", line(kwh, Palette.GENERATION)));
    }

    @Override
    Optional<Mark> unit(UnitData unit) {
      if (!isBuilt(unit)) {
        return Optional.of(notBuilt());
      }
      double kwh = generated(List.of(unit));
      double site =
          results.problem().sites().stream()
              .filter(s -> s.units().stream().anyMatch(other -> other.index() == unit.index()))
              .mapToDouble(s -> generated(s.units()))
              .sum();
      return Optional.of(generates(kwh, "", new Gauge(Form.BAR, kwh / site, Palette.GENERATION)));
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

    private Mark generates(double kwh, String verb, Gauge gauge) {
      String energy = formats.energy(kwh);
      return new Mark(kwh, energy + verb, "Generates " + energy + " before curtailment", gauge);
    }

    private Mark uses(Activity activity, String verb, Gauge gauge) {
      String used = formats.energy(activity.usedKwh());
      String detail =
          "Uses %s, against %s originally".formatted(used, formats.energy(activity.baseKwh()));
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

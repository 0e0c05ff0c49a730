package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gridwright.planning.plan.Order;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Gauge.Form;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/** What is in service at each site, and when each unit is ordered. */
public final class CapacityOverlay implements Overlay {
  @Override
  public String id() {
    return "capacity";
  }

  @Override
  public String title() {
    return "Installed capacity";
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public Reading read(Results results, Period period, Formats formats) {
    return new Marks(results, period, formats).reading(title());
  }

  private static final class Marks extends Marker {
    private final int month;

    Marks(Results results, Period period, Formats formats) {
      super(results, period, formats);
      month = this.period.lastMonth(timeline);
    }

    @Override
    String scope() {
      return (period.isHorizon() ? "at the end, " : "") + name(month);
    }

    @Override
    List<Legend.Entry> legend() {
      return List.of(
          new Legend.Entry(new Gauge(Form.BAR, 0.6, Palette.GENERATION), "share of potential"),
          new Legend.Entry(disc(1), "in service (month of order)"),
          new Legend.Entry(disc(0), "not in service"),
          new Legend.Entry(Gauge.ABSENT, "not built"));
    }

    @Override
    Mark dso() {
      return bar(
          results.problem().units(),
          results.problem().sites().stream().mapToDouble(results.fleet()::potentialKw).sum());
    }

    @Override
    Optional<Mark> site(SiteData site) {
      return Optional.of(bar(site.units(), results.fleet().potentialKw(site)));
    }

    @Override
    Optional<Mark> unit(UnitData unit) {
      String size = formats.power(unit.capacityKw()) + " · ";
      if (!isBuilt(unit)) {
        Mark none = notBuilt();
        return Optional.of(new Mark(0, size + none.text(), none.detail(), none.gauge()));
      }
      double kw = results.fleet().inServiceKw(unit, month);
      Gauge gauge = disc(kw / unit.capacityKw());
      if (!unit.candidate()) {
        String state = month < unit.lifeMonths() ? "existing" : "retired";
        String end =
            unit.lifeMonths() < timeline.months()
                ? "Out of service from " + name(unit.lifeMonths())
                : "In service throughout";
        return Optional.of(new Mark(kw, size + state, end, gauge));
      }
      List<Order> orders = results.fleet().orders(unit);
      boolean everywhere =
          orders.get(0).weather() == Order.EVERY_WEATHER
              || orders.size() == results.problem().weathers().size();
      boolean alike = everywhere && orders.stream().mapToInt(Order::month).distinct().count() == 1;
      String detail = orders.stream().map(o -> describe(unit, o)).collect(Collectors.joining("\n"));
      String when = alike ? name(orders.get(0).month()) : "varies";
      return Optional.of(new Mark(kw, size + when, detail, gauge));
    }

    @Override
    Optional<Mark> programNotOffered() {
      return Optional.empty();
    }

    private String describe(UnitData unit, Order order) {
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
              name(order.month() + unit.leadMonths()));
    }

    private Mark bar(List<UnitData> units, double potential) {
      double kw = results.fleet().inServiceKw(units, month);
      return new Mark(
          kw,
          formats.power(kw) + " of " + formats.power(potential),
          "%s kW in service in %s, of a potential of %s kW"
              .formatted(formats.number(kw), name(month), formats.number(potential)),
          new Gauge(Form.BAR, kw / potential, Palette.GENERATION));
    }

    private String name(int someMonth) {
      return formats.month(timeline.yearMonth(someMonth));
    }

    private static Gauge disc(double share) {
      return new Gauge(Form.DISC, share, Palette.GENERATION);
    }
  }
}

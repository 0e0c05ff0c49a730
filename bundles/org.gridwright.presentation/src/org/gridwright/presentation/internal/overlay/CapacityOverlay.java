package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Gauge.Form;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/** What is in service at each site, and when each asset is ordered. */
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

    Marks(Results results, Period period, Formats formats) {
      super(results, period, formats);
    }

    @Override
    String scope() {
      return endOfPeriod();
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
          results.problem().sites().stream().mapToDouble(results.fleet()::potentialKw).sum(),
          results.problem().batteries());
    }

    @Override
    Optional<Mark> site(SiteData site) {
      return Optional.of(bar(site.units(), results.fleet().potentialKw(site), site.batteries()));
    }

    @Override
    Optional<Mark> unit(UnitData unit) {
      return Optional.of(order(unit));
    }

    @Override
    Optional<Mark> battery(BatteryData battery) {
      return Optional.of(order(battery));
    }

    @Override
    Optional<Mark> reinforcement(ReinforcementData reinforcement) {
      return Optional.of(order(reinforcement));
    }

    @Override
    Optional<Mark> programNotOffered() {
      return Optional.empty();
    }

    /** The bar is the units', or the batteries' where there are only those. */
    private Mark bar(List<UnitData> units, double potential, List<BatteryData> batteries) {
      Mark generation = bar("kW", inServiceKw(units), potential, Palette.GENERATION);
      if (batteries.isEmpty()) {
        return generation;
      }
      Mark storage =
          bar(
              "kW of batteries",
              inServiceKw(batteries),
              batteries.stream().mapToDouble(BatteryData::capacityKw).sum(),
              Palette.BATTERY);
      return units.isEmpty()
          ? storage
          : new Mark(
              generation.value(),
              generation.text(),
              generation.detail() + "\n" + storage.detail(),
              generation.gauge());
    }

    private Mark bar(String what, double kw, double potential, Rgb color) {
      return new Mark(
          kw,
          formats.power(kw) + " of " + formats.power(potential),
          "%s %s in service in %s, of a potential of %s kW"
              .formatted(
                  formats.number(kw),
                  what,
                  name(period.lastMonth(timeline)),
                  formats.number(potential)),
          new Gauge(Form.BAR, kw / potential, color));
    }

    private static Gauge disc(double share) {
      return new Gauge(Form.DISC, share, Palette.GENERATION);
    }
  }
}

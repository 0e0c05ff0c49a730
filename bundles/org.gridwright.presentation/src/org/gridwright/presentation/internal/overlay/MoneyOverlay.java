package org.gridwright.presentation.internal.overlay;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwright.model.study.Response;
import org.gridwright.planning.plan.Figures.Accounts;
import org.gridwright.planning.problem.AggregatorData;
import org.gridwright.planning.problem.AssetData;
import org.gridwright.planning.problem.BatteryData;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.ReinforcementData;
import org.gridwright.planning.problem.SiteData;
import org.gridwright.planning.problem.UnitData;
import org.gridwright.presentation.Account;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.figures.Changes;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Gauge.Form;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.overlay.Reading;

/** Each party's gain or saving against its promise, and what the DSO's supply costs. */
public final class MoneyOverlay implements Overlay {
  @Override
  public String id() {
    return "money";
  }

  @Override
  public String title() {
    return "Money";
  }

  @Override
  public int rank() {
    return 30;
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
      return super.scope() + " · present value";
    }

    @Override
    List<Legend.Entry> legend() {
      if (results.problem().policy().response() != Response.INCENTIVE) {
        return List.of(
            new Legend.Entry(Gauge.NONE, "+ gain or saving against the base case"),
            new Legend.Entry(Gauge.NONE, "this policy makes no promises"));
      }
      return List.of(
          new Legend.Entry(verdict(true, 1), "gain or saving ≥ the promise"),
          new Legend.Entry(
              verdict(false, 1),
              period.isHorizon() ? "below the promise" : "below it in this month alone"));
    }

    @Override
    Mark dso() {
      return gain(results.account(period), true);
    }

    @Override
    Optional<Mark> grid() {
      Accounts bill = results.accounts(period);
      String detail =
          "Purchases%s less exports cost %s, against %s in the base case"
              .formatted(
                  results.problem().dso().peakCharge() > 0 ? " and peak charges" : "",
                  formats.exactMoney(bill.grid()),
                  formats.exactMoney(bill.originalGrid()));
      String text = (bill.grid() < 0 ? "pays " : "costs ") + formats.money(Math.abs(bill.grid()));
      return Optional.of(new Mark(bill.grid(), text, detail, Gauge.NONE));
    }

    @Override
    Optional<Mark> site(SiteData site) {
      return Optional.of(
          cost(
              Stream.<AssetData>concat(site.units().stream(), site.batteries().stream()).toList(),
              "costs "));
    }

    @Override
    Optional<Mark> unit(UnitData unit) {
      return cost(unit);
    }

    @Override
    Optional<Mark> battery(BatteryData battery) {
      return cost(battery);
    }

    @Override
    Optional<Mark> reinforcement(ReinforcementData reinforcement) {
      return cost(reinforcement);
    }

    @Override
    Optional<Mark> aggregator(AggregatorData aggregator) {
      return Optional.of(gain(results.demand().account(aggregator, period), true));
    }

    @Override
    Optional<Mark> program(AggregatorData aggregator, int program) {
      double pay = results.demand().pay(aggregator, program, period);
      String detail = "Pays its consumers " + formats.exactMoney(pay);
      return Optional.of(new Mark(pay, formats.money(pay), detail, Gauge.NONE));
    }

    @Override
    Optional<Mark> consumer(ConsumerData consumer) {
      Account account = results.demand().account(consumer, period);
      return Optional.of(gain(account, consumer.aggregator() < 0));
    }

    private Optional<Mark> cost(AssetData asset) {
      return Optional.of(isBuilt(asset) ? cost(List.of(asset), "") : notBuilt());
    }

    private Mark cost(List<AssetData> assets, String prefix) {
      double investment =
          assets.stream().mapToDouble(asset -> results.fleet().investment(asset, period)).sum();
      double upkeep =
          assets.stream().mapToDouble(asset -> results.fleet().upkeep(asset, period)).sum();
      String wear = assets.stream().anyMatch(BatteryData.class::isInstance) ? " and wear" : "";
      String detail =
          "Investment less salvage %s\nO&M%s %s"
              .formatted(formats.exactMoney(investment), wear, formats.exactMoney(upkeep));
      double cost = investment + upkeep;
      return new Mark(cost, prefix + formats.money(cost), detail, Gauge.NONE);
    }

    private Mark gain(Account account, boolean withAmount) {
      double gain = Changes.of(account);
      String share = formats.signed(gain, formats.percent(account.achieved()));
      String text = (withAmount ? formats.signed(gain, formats.money(gain)) + " · " : "") + share;
      String detail =
          "%s against the base case (%s)"
              .formatted(formats.signed(gain, formats.exactMoney(gain)), share);
      if (account.promise().isEmpty()) {
        return new Mark(gain, text, detail, Gauge.NONE);
      }
      String promise = formats.percent(account.promise().getAsDouble());
      return new Mark(
          gain,
          text + (account.keepsPromise() ? " ≥ " : " < ") + promise,
          detail + "\nPromised: at least " + promise,
          verdict(account.keepsPromise(), account.achieved()));
    }

    private Gauge verdict(boolean kept, double achieved) {
      return kept
          ? new Gauge(Form.TICK, achieved, Palette.GOOD)
          : new Gauge(Form.CROSS, achieved, Palette.ERROR);
    }
  }
}

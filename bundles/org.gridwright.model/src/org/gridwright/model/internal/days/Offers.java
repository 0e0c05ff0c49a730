package org.gridwright.model.internal.days;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gridwright.model.internal.days.District.Offer;
import org.gridwright.model.internal.days.District.Storage;
import org.gridwright.model.study.Asset;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.CandidateAsset;
import org.gridwright.model.study.ExistingAsset;
import org.gridwright.model.study.Horizon;

/** Puts a yearly cost on the assets that a district may or may not have. */
final class Offers {
  /** More assets of one kind are offered in lots, which bounds the screening's work. */
  private static final int MOST_OF_A_KIND = 6;

  private final Horizon horizon;
  private final double years;

  Offers(Horizon horizon) {
    this.horizon = horizon;
    years = horizon.getMonths() / 12.0;
  }

  static boolean isCertain(Asset asset) {
    return asset instanceof ExistingAsset old && old.getRetires() == null;
  }

  static Storage storageOf(Asset asset) {
    return asset instanceof Battery one
        ? Storage.NONE.plus(
            new Storage(1, one.getHours(), 1 - one.getEfficiency(), one.getWearCost()),
            one.getCapacityKw())
        : Storage.NONE;
  }

  /** Returns the offers of one plant's units, or of the batteries, the cheapest first. */
  List<Offer> of(int plant, List<? extends Asset> assets) {
    List<? extends Asset> open =
        assets.stream()
            .filter(asset -> !isCertain(asset) && asset.getCapacityKw() > 0)
            .sorted(Comparator.comparingDouble(asset -> costPerKw(asset, 0)))
            .toList();
    double allKw = open.stream().mapToDouble(Asset::getCapacityKw).sum();
    int lots = Math.min(MOST_OF_A_KIND, open.size());
    List<Offer> offers = new ArrayList<>();
    for (int lot = 0; lot < lots; lot++) {
      double kw = 0;
      double first = 0;
      double last = 0;
      Storage storage = Storage.NONE;
      for (Asset asset : open.subList(lot * open.size() / lots, (lot + 1) * open.size() / lots)) {
        kw += asset.getCapacityKw();
        first += asset.getCapacityKw() * costPerKw(asset, 0);
        last += asset.getCapacityKw() * costPerKw(asset, years);
        storage = storage.plus(storageOf(asset), 1);
      }
      offers.add(new Offer(plant, kw / allKw, storage, first, last));
    }
    return offers;
  }

  /**
   * Returns what it costs to order a year sooner: interest, the fall of the price, the salvage that
   * is lost, and O&amp;M. What exists until it retires costs nothing.
   */
  private double costPerKw(Asset asset, double year) {
    if (!(asset instanceof CandidateAsset candidate)) {
      return 0;
    }
    double price =
        candidate.getCapitalCostPerKw() * StrictMath.pow(1 - candidate.getCostDecline(), year);
    double life = candidate.getLifetimeYears();
    double discount = StrictMath.pow(1 + horizon.getDiscountRate(), year - years);
    double salvage = discount * Math.max(0, 1 - (years - year) / life);
    double rate =
        horizon.getDiscountRate() + candidate.getCostDecline() * (1 - salvage) + discount / life;
    return price * rate + candidate.getUpkeepPerKwYear();
  }
}

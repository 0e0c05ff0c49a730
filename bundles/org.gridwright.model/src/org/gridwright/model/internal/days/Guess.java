package org.gridwright.model.internal.days;

import org.gridwright.model.internal.days.District.Capacity;
import org.gridwright.model.internal.days.District.Storage;

/**
 * One way in which a district may stand in some year of some plan.
 *
 * @param growth the factor on every load
 * @param built by plant, the share of its possible capacity that is in service
 * @param tariffs an index into the district's
 * @param worth what all that saves in a year, before its own cost
 */
record Guess(
    double growth, double[] built, Storage storage, int weather, int tariffs, double worth) {

  /** Returns the kW that a plant has in service at one bus. */
  double kw(int plant, Capacity capacity) {
    return capacity.certainKw() + built[plant] * capacity.possibleKw();
  }
}

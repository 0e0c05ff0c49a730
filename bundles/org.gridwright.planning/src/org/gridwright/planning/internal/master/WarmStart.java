package org.gridwright.planning.internal.master;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridwright.planning.internal.pricing.Column;
import org.gridwright.planning.problem.ConsumerData;
import org.gridwright.planning.problem.LoadData;

/** The prices and columns at which a solve ended. It is only read, so solves may share it. */
public final class WarmStart {
  private final RestrictedMaster earlier;

  /** Keeps a master that is solved no more. */
  public WarmStart(RestrictedMaster earlier) {
    this.earlier = earlier;
  }

  /** Gives a new master the prices, and the columns that suit it. False if its shape is another. */
  public boolean applyTo(RestrictedMaster master) {
    if (!shape(master).equals(shape(earlier))
        || !master.shape.program.startRootFrom(earlier.shape.program)) {
      return false;
    }
    master.shape.startPeriodsFrom(month -> earlier.shape);
    master.setting.workers.forEach(
        master.blocks.length,
        (worker, place) -> {
          if (movesAlike(master.sample.live.get(place), earlier.sample.live.get(place))) {
            for (Block block : master.blocks[place]) {
              take(earlier.blocks[place][block.rates.day], block);
            }
          }
        });
    return true;
  }

  private static void take(Block known, Block block) {
    Arrays.fill(block.weights(), 1e-9);
    for (int i = 0; i < known.size(); i++) {
      Column column = block.rates.withEvents(known.column(i), null);
      if (block.rates.isKeptBy(column)) {
        block.add(column, known.weights()[i]);
      }
    }
    block.basis = known.basis;
  }

  private static List<Object> shape(RestrictedMaster master) {
    return List.of(
        master.setting.problem.timeline().steps(),
        master.shape.periods.stream().map(MasterProgram.Period::firstDay).toList(),
        master.days.length,
        master.setting.goal.daysCovered(),
        master.sample.live.stream().map(ConsumerData::aggregator).toList());
  }

  /** Tells whether the one's schedules are valid for the other, whatever they cost. */
  private boolean movesAlike(ConsumerData one, ConsumerData other) {
    return one.maxDown() == other.maxDown()
        && one.maxUp() == other.maxUp()
        && one.loads().size() == other.loads().size()
        && IntStream.range(0, one.loads().size())
            .allMatch(load -> isSame(one.loads().get(load), other.loads().get(load)));
  }

  private boolean isSame(LoadData one, LoadData other) {
    return one.flexibility().equals(other.flexibility())
        && IntStream.range(0, earlier.days.length)
            .allMatch(day -> Arrays.equals(one.base().day(day), other.base().day(day)));
  }
}

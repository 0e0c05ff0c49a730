package org.gridwright.planning.internal.formulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gridwright.milp.LinearModel;
import org.gridwright.milp.Terms;
import org.gridwright.planning.problem.ProgramData;

/**
 * One program's duty to pay every reduction that qualifies (16), for one consumer on one day. A
 * step is deep if its reduction may pass s, just under the program's least. It is so by a call
 * whose own least is above s, x(t), or else by a binary z(t):
 *
 * <pre>
 * any other reduction(t) ≤ s · (1 − x(t)) + (most − s) · z(t)
 * Σ (x + z) over a run of the least duration ≤ its steps − 1 + called(u),  for each step u of it
 * </pre>
 */
public final class StandingOffer {
  /** Above this share of a program's least reduction, a step is deep. */
  private static final double NEARLY = 0.99;

  private final ConsumerDay member;
  private final double[] base;
  private final double[] shallow;
  private final int[] deep;

  StandingOffer(
      LinearModel model, Object owner, ProgramData program, ConsumerDay member, double[] base) {
    this.member = member;
    this.base = base;
    int length = program.minSteps();
    shallow = Arrays.stream(base).map(kw -> deepFrom(program, kw)).toArray();
    deep = new int[base.length];
    Arrays.fill(deep, -1);
    for (int last = 0, run = 0; last < base.length; last++) {
      run = program.window().contains(last) && member.mostDown(last) > shallow[last] ? run + 1 : 0;
      for (int step = last - length + 1; run >= length && step <= last; step++) {
        if (deep[step] < 0) {
          addStep(model, owner, step);
        }
      }
      for (int unpaid = last - length + 1; run >= length && unpaid <= last; unpaid++) {
        LinearModel.Row row =
            model.addRow("pay_every_reduction", new Owner(owner, last - length + 1), unpaid);
        for (int step = last - length + 1; step <= last; step++) {
          deep(step, 1, row);
        }
        for (ProgramDay any : member.programs()) {
          any.called(unpaid, -1, row);
        }
        row.atMost(length - 1);
      }
    }
  }

  /** Returns the reduction above which a step is deep, for a member with some base load. */
  public static double deepFrom(ProgramData program, double base) {
    return NEARLY * ProgramDay.leastReduction(program, base);
  }

  private void addStep(LinearModel model, Object owner, int step) {
    deep[step] = model.addBinary("deep", owner, step);
    double most = member.mostDown(step);
    // The rise is in both rows only to tighten them: a step that rises does not also fall.
    double perRise = member.rise(step) < 0 ? 0 : 1 / member.mostUp(step);
    LinearModel.Row row = model.addRow("shallow_unless_deep", owner, step);
    row.plus(member.fall(step), 1)
        .plus(Math.max(0, member.rise(step)), shallow[step] * perRise)
        .plus(deep[step], shallow[step] - most);
    for (ProgramDay program : member.programs()) {
      if (isDeep(program, step)) {
        program.called(step, shallow[step], row);
      } else {
        program.reduction(step, 1, row);
      }
    }
    row.atMost(shallow[step]);
    row = model.addRow("deep_once", owner, step).plus(Math.max(0, member.rise(step)), perRise);
    deep(step, 1, row);
    row.atMost(1);
  }

  private boolean isDeep(ProgramDay program, int step) {
    return ProgramDay.leastReduction(program.data(), base[step]) > shallow[step];
  }

  private void deep(int step, double times, Terms to) {
    to.add(deep[step], times);
    for (ProgramDay program : member.programs()) {
      if (isDeep(program, step)) {
        program.called(step, times, to);
      }
    }
  }

  /** Returns the columns that are 0 or 1 in any schedule. */
  IntStream decisions() {
    return Arrays.stream(deep).filter(column -> column >= 0);
  }
}

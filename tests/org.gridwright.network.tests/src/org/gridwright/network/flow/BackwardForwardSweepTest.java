package org.gridwright.network.flow;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridwright.network.flow.BackwardForwardSweep.Outcome;
import org.junit.jupiter.api.Test;

/** At 10 kV, 10 Ω are 0.1 per unit on 1 MVA. So 900 kW leave 0.9 per unit and lose 100 kW. */
class BackwardForwardSweepTest {
  private static double[] all(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }

  private static BackwardForwardSweep sweep(int[] parent, double r, double x, double... held) {
    int size = parent.length;
    double[] voltages = held.length == 0 ? all(size, NaN) : held;
    return new BackwardForwardSweep(
        Feeder.of(parent, all(size, 10), all(size, r), all(size, x), voltages),
        SweepParameters.DEFAULT);
  }

  private static Outcome solve(BackwardForwardSweep sweep, double... kw) {
    return sweep.solve(1, kw, new double[kw.length]);
  }

  @Test
  void aResistanceDropsTheVoltageAndLosesPower() {
    BackwardForwardSweep sweep = sweep(new int[] {Feeder.GRID}, 10, 0);
    Outcome outcome = solve(sweep, 900);
    assertTrue(outcome.converged());
    assertTrue(outcome.largestResidualKva() <= 1e-6);
    assertEquals(100, outcome.lossesKw(), 1e-5);
    assertEquals(0.9, sweep.voltage(0), 1e-8);
    assertEquals(1000, sweep.flowKw(0), 1e-5);
  }

  @Test
  void generationRaisesIt() {
    BackwardForwardSweep sweep = sweep(new int[] {Feeder.GRID}, 10, 0);
    solve(sweep, -1100);
    assertEquals(1.1, sweep.voltage(0), 1e-8);
    assertEquals(-1000, sweep.flowKw(0), 1e-5);
  }

  /** A current of 1 through j0.6 leaves 0.8, at right angles to the drop. */
  @Test
  void aReactanceTakesReactivePower() {
    BackwardForwardSweep sweep = sweep(new int[] {Feeder.GRID}, 0, 60);
    assertEquals(0, solve(sweep, 800).lossesKw());
    assertEquals(0.8, sweep.voltage(0), 1e-8);
    assertEquals(600, sweep.flowKvar(0), 1e-4);
  }

  /** Bus 1 is held at 1, takes 900 kW for bus 0, and so is reached at 0.9 from above. */
  @Test
  void aRegulatorHoldsItsBusAndPassesThePowerOn() {
    BackwardForwardSweep sweep = sweep(new int[] {1, Feeder.GRID}, 10, 0, NaN, 1);
    assertEquals(200, solve(sweep, 900, -100).lossesKw(), 1e-5);
    assertEquals(1, sweep.voltage(1));
    assertEquals(0.9, sweep.voltage(0), 1e-8);
    assertEquals(1000, sweep.flowKw(1), 1e-5);
  }

  /** No more than V²/4R, which is 2,500 kW, can pass. */
  @Test
  void tooMuchLoadDoesNotConvergeAndSpoilsNoLaterState() {
    BackwardForwardSweep sweep = sweep(new int[] {Feeder.GRID}, 10, 0);
    Outcome first = solve(sweep, 2400);
    assertEquals(0.6, sweep.voltage(0), 1e-7);
    for (double kw : new double[] {2501, 1e4, 1e300, NaN}) {
      assertFalse(solve(sweep, kw).converged());
    }
    assertEquals(first, solve(sweep, 2400));
  }

  /** The first iteration assumes 81 kW of losses, and finds those of a current of 0.981. */
  @Test
  void theResidualIsTheMismatchOfPower() {
    Feeder feeder =
        Feeder.of(new int[] {Feeder.GRID}, all(1, 10), all(1, 10), all(1, 0), all(1, NaN));
    Outcome outcome = solve(new BackwardForwardSweep(feeder, new SweepParameters(1e-6, 1)), 900);
    assertFalse(outcome.converged());
    assertEquals(100 * 0.981 * 0.981 - 81, outcome.largestResidualKva(), 1e-9);
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    int size = 100_000;
    int[] parent = IntStream.range(0, size).map(bus -> bus + 1 < size ? bus + 1 : -1).toArray();
    BackwardForwardSweep sweep = sweep(parent, 10.0 / size, 0);
    double[] kw = new double[size];
    kw[0] = 900;
    solve(sweep, kw);
    assertEquals(0.9, sweep.voltage(0), 1e-3);
  }

  @Test
  void aCircleIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> sweep(new int[] {1, 0}, 1, 1));
  }

  /** Picks the voltages, and gets the loads from Ohm's and Kirchhoff's laws with phasors. */
  @Test
  void itFindsTheVoltagesOfRandomTrees() {
    Random random = new Random(1);
    int size = 40;
    int[] parent = IntStream.range(0, size).map(bus -> random.nextInt(bus + 1) - 1).toArray();
    double[] re = new double[size];
    double[] im = new double[size];
    double[] kw = new double[size];
    double[] kvar = new double[size];
    for (int bus = 0; bus < size; bus++) {
      int above = parent[bus];
      double currentRe = random.nextGaussian() * 0.3;
      double currentIm = random.nextGaussian() * 0.3;
      re[bus] = (above < 0 ? 1 : re[above]) - (0.01 * currentRe - 0.02 * currentIm);
      im[bus] = (above < 0 ? 0 : im[above]) - (0.01 * currentIm + 0.02 * currentRe);
      kw[bus] += 1000 * (re[bus] * currentRe + im[bus] * currentIm);
      kvar[bus] += 1000 * (im[bus] * currentRe - re[bus] * currentIm);
      if (above >= 0) {
        kw[above] -= 1000 * (re[above] * currentRe + im[above] * currentIm);
        kvar[above] -= 1000 * (im[above] * currentRe - re[above] * currentIm);
      }
    }
    BackwardForwardSweep sweep = sweep(parent, 1, 2);
    sweep.solve(1, kw, kvar);
    for (int bus = 0; bus < size; bus++) {
      assertEquals(Math.hypot(re[bus], im[bus]), sweep.voltage(bus), 1e-9);
    }
  }
}

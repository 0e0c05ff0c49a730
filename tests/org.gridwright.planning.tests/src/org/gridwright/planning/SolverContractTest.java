package org.gridwright.planning;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridwright.milp.Result;
import org.gridwright.milp.Solver;
import org.gridwright.milp.testkit.SolverContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kit fails a solver that lies. */
class SolverContractTest {
  static Stream<UnaryOperator<Result>> lies() {
    return Stream.of(
        result -> new Result(result.values(), result.objective(), result.bound() + 1),
        result -> new Result(result.values(), result.objective(), result.bound() - 1),
        result -> new Result(result.values(), result.objective() - 1, result.bound() - 1),
        result -> Result.INFEASIBLE);
  }

  @ParameterizedTest
  @MethodSource("lies")
  void aLieIsCaught(UnaryOperator<Result> lie) throws NoSuchMethodException {
    Solver honest = Studies.solver("highs");
    Object liar =
        Proxy.newProxyInstance(
            Solver.class.getClassLoader(),
            new Class<?>[] {Solver.class},
            (proxy, solve, arguments) -> lie.apply((Result) solve.invoke(honest, arguments)));
    SolverContract kit =
        new SolverContract() {
          @Override
          protected Solver solver() {
            return (Solver) liar;
          }
        };
    Method test = SolverContract.class.getDeclaredMethod("theGapThatWasAskedForIsProven");
    test.setAccessible(true);
    assertInstanceOf(
        AssertionError.class,
        assertThrows(InvocationTargetException.class, () -> test.invoke(kit)).getCause());
  }
}

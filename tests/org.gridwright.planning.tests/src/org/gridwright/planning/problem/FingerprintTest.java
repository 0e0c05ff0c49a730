package org.gridwright.planning.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A record as it was released, and as a later release might have it. */
class FingerprintTest {
  record Released(double kw, String label) {}

  record Later(
      double kw,
      @Added("1.0") double voltage,
      String label,
      @Added("[]") List<Double> buses,
      @Added("1.0") double other) {}

  @Test
  void newFieldsAtTheirDefaultsChangeNothing() {
    assertEquals(
        Fingerprint.of(new Released(5, "a")), Fingerprint.of(new Later(5, 1, "a", List.of(), 1)));
  }

  @Test
  void eachNewFieldCountsOnceItIsSet() {
    assertEquals(
        4,
        Stream.of(
                new Later(5, 1, "a", List.of(), 1),
                new Later(5, 2, "a", List.of(), 1),
                new Later(5, 1, "a", List.of(2.0), 1),
                new Later(5, 1, "a", List.of(), 2))
            .map(Fingerprint::of)
            .distinct()
            .count());
  }
}

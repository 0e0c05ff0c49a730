package org.gridwright.planning.internal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The quick way to write numbers gives twelve right digits. */
class TableWriterTest {
  @Test
  void plainNumbersLookPlain() throws IOException {
    assertEquals(
        "0,0,0,1,100,-2.5,0.3,0.000125,10,0.333333333333,999999999999,1.0E12,NaN\n",
        row(
            0,
            -0.0,
            1e-15,
            1,
            100,
            -2.5,
            0.1 + 0.2,
            1.25e-4,
            9.9999999999999,
            1 / 3.0,
            999_999_999_999.9,
            1e12,
            Double.NaN));
  }

  @Test
  void numbersOfEverySizeKeepTwelveDigits() throws IOException {
    Random random = new Random(3);
    double[] values = random.doubles(200_000, -11, 14).map(power -> Math.pow(10, power)).toArray();
    for (int power = -11; power < 14; power++) {
      values[power + 11] = Double.parseDouble("1e" + power);
    }
    String[] cells = row(values).split(",");
    for (int i = 0; i < values.length; i++) {
      assertEquals(values[i], Double.parseDouble(cells[i]), 5.1e-12 * values[i]);
    }
  }

  private static String row(double... values) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TableWriter out = new TableWriter(bytes)) {
      for (double value : values) {
        out.number(value);
      }
      out.endRow();
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}

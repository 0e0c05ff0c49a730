package org.gridwright.series.buildings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Column;
import org.gridwright.series.data.Series;
import org.gridwright.series.data.Table;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.SeriesTable;

/**
 * A building's electricity by end use, from a file of EnergyPlus meters as OpenEI publishes them.
 *
 * @param uses curves in kW on the study's step, which add up to the building's total
 */
public record Building(String name, Map<EndUse, double[]> uses) {
  private static final String TOTAL = "electricity:facility";
  private static final String ELECTRIC = ":electricity";
  private static final int HEADER_ROWS = 40;
  private static final int DIGITS = 9;

  /** Below this share of the total, a difference is the file's rounding. */
  private static final double ROUNDING = 1e-7;

  /** Tells whether a file has a building's total electricity. */
  public static boolean isIn(TableFile file) {
    for (Table table : file.tables()) {
      for (int row = 0; row < Math.min(table.size(), HEADER_ROWS); row++) {
        if (table.row(row).stream().anyMatch(cell -> meter(cell).equals(TOTAL))) {
          return true;
        }
      }
    }
    return false;
  }

  static Building read(
      TableFile file, String name, Conversion.Target target, Choices choices, Account account)
      throws ImportException {
    SeriesTable table = SeriesTable.in(file, choices);
    Map<String, Column> meters = new LinkedHashMap<>();
    for (Column column : table.series()) {
      if (!Words.fold(column.name()).matches(".*(monthly|daily|annual|run ?period).*")) {
        meters.putIfAbsent(meter(column.name()), column);
      }
    }
    if (!meters.containsKey(TOTAL)) {
      throw new ImportException("It has no hourly column Electricity:Facility.");
    }
    Account details = new Account();
    double[] total = curve(table, meters.get(TOTAL), target, choices, details);
    Map<EndUse, double[]> uses = new EnumMap<>(EndUse.class);
    for (Map.Entry<String, Column> meter : meters.entrySet()) {
      Optional<EndUse> use = use(meter.getKey(), List.copyOf(meters.keySet()));
      if (use.isPresent()) {
        double[] curve = curve(table, meter.getValue(), target, choices, details);
        double[] sum = uses.computeIfAbsent(use.get(), key -> new double[curve.length]);
        Arrays.setAll(sum, i -> sum[i] + curve[i]);
      }
    }
    details.warnings().forEach(w -> account.warn(name + ": " + w.text(), w.setting(), w.example()));
    if (addRest(uses, total) > 1e-3) {
      account.warn(
          name
              + ": the end uses add up to more than the total at times, and are scaled down to it.");
    }
    uses.values().removeIf(curve -> Arrays.stream(curve).allMatch(kw -> kw == 0));
    uses.values().forEach(curve -> Arrays.setAll(curve, i -> Conversion.round(curve[i], DIGITS)));
    return new Building(name, uses);
  }

  /** Returns the sum of its uses. */
  public double[] total() {
    int steps = uses.values().stream().mapToInt(curve -> curve.length).max().orElse(0);
    return IntStream.range(0, steps)
        .mapToDouble(i -> uses.values().stream().mapToDouble(curve -> curve[i]).sum())
        .toArray();
  }

  /** Returns a meter's name without its unit and how often it is read. */
  private static String meter(String header) {
    return Words.fold(header).replaceAll("[(\\[].*| ", "");
  }

  /**
   * Returns the use that a meter counts toward. "A:B:Electricity" is a part of "B:Electricity", so
   * it counts only where that is missing. "Electricity:HVAC" is a sum of uses, and never counts.
   */
  private static Optional<EndUse> use(String meter, List<String> meters) {
    if (!meter.endsWith(ELECTRIC)
        || meters.stream()
            .anyMatch(whole -> whole.endsWith(ELECTRIC) && meter.endsWith(":" + whole))) {
      return Optional.empty();
    }
    return EndUse.of(meter.substring(0, meter.length() - ELECTRIC.length()));
  }

  private static double[] curve(
      SeriesTable table, Column column, Conversion.Target target, Choices choices, Account account)
      throws ImportException {
    try {
      Series series = table.read(choices.with(Setting.COLUMN, column.name()), account);
      // A simulation runs on standard time, whatever year a spreadsheet has given its timestamps.
      return Conversion.ofAllRows(
              series.zone() == null ? series.asTypical() : series, target, choices, account)
          .values();
    } catch (ImportException e) {
      throw e.in(column.name());
    }
  }

  /** Adds what remains of the total, and returns the largest share by which the uses exceed it. */
  private static double addRest(Map<EndUse, double[]> uses, double[] total) {
    double[] rest = new double[total.length];
    double excess = 0;
    for (int i = 0; i < total.length; i++) {
      double sum = 0;
      for (double[] curve : uses.values()) {
        sum += curve[i];
      }
      if (sum > 0 && sum - total[i] > ROUNDING * sum) {
        excess = Math.max(excess, 1 - total[i] / sum);
        for (double[] curve : uses.values()) {
          curve[i] *= total[i] / sum;
        }
      } else if (Math.abs(total[i] - sum) > ROUNDING * sum) {
        rest[i] = total[i] - sum;
      }
    }
    uses.put(EndUse.OTHER, rest);
    return excess;
  }
}

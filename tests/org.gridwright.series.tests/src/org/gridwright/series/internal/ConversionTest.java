package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gridwright.model.MeanDays;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.data.Series;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionTest extends Samples {
  private static String utc(
      String unit, String from, int step, int count, IntToDoubleFunction value) {
    LocalDateTime first = LocalDate.parse(from).atStartOfDay();
    return "Start (UTC),Value ("
        + unit
        + ")\n"
        + lines(count, i -> first.plusMinutes((long) i * step) + "," + value.applyAsDouble(i));
  }

  private double[] convert(String text, int step, String zone, String... options)
      throws IOException {
    Series series = read(text, options);
    return Conversion.of(
            series, new Conversion.Target(step, zone, "EUR"), choices(options), account)
        .values();
  }

  @ParameterizedTest
  @CsvSource({
    "America/New_York,-75", "Europe/Berlin,15", "Asia/Kolkata,82.5",
    "Australia/Sydney,150", "America/Santiago,-60", "Africa/Johannesburg,30"
  })
  void theSunPeaksAtNoonInJanuaryAndJuly(String zone, double meridian) throws IOException {
    IntToDoubleFunction sun =
        i -> Math.max(0, Math.cos(Math.PI * (i + 0.5 + meridian / 15 - 12) / 12));
    double[][] months = MeanDays.of(convert(utc("kW", "2023-01-01", 60, 8760, sun), 60, zone), 24);
    for (double[] day : new double[][] {months[0], months[6]}) {
      double moment = IntStream.range(0, 24).mapToDouble(hour -> (hour + 0.5) * day[hour]).sum();
      assertEquals(12, moment / Arrays.stream(day).sum(), 0.01);
    }
  }

  @Test
  void aFileThatOpensInSummerLendsItsStandardTime() throws IOException {
    ZonedDateTime first = ZonedDateTime.parse("2023-01-01T00:00+11:00[Australia/Sydney]");
    String rows =
        lines(8760, i -> first.plusHours(i).toOffsetDateTime() + "," + (i % 24 == 13 ? 1 : 0));
    assertEquals(1, convert("Start,kW\n" + rows, 60, null)[12]);
    assertWarned("UTC+10:00");
  }

  @ParameterizedTest
  @CsvSource({"5,60", "15,60", "30,60", "5,15", "60,15", "30,20", "15,120"})
  void energyIsConserved(int from, int to) throws IOException {
    int count = 365 * 1440 / from;
    double[] profile =
        convert(utc("kWh", "2023-01-01", from, count, Samples::value), to, "Asia/Kathmandu");
    double energy = Arrays.stream(values(count)).sum();
    assertEquals(365 * 1440 / to, profile.length);
    assertEquals(energy, Arrays.stream(profile).sum() * to / 60, 1e-10 * energy);
  }

  @ParameterizedTest
  @CsvSource({
    "W,0.12",
    "kW,120",
    "MW,120000",
    "GW,1.2e8",
    "Wh,0.48",
    "kWh,480",
    "MWh,480000",
    "MJ,133.333333333",
    "万kW,1.2e6",
    "千kWh,480000",
    "万千瓦,1.2e6",
    "кВт·ч,480",
    "EUR/MWh,0.12",
    "$/kWh,120",
    "ct/kWh,1.2",
    "%,1.2"
  })
  void convertsAQuarterHourOf120(String unit, double expected) throws IOException {
    assertEquals(expected, convert(utc(unit, "2023-01-01", 15, 96, i -> 120), 60, "UTC")[7]);
  }

  @Test
  void capacityIsInKilowatts() throws IOException {
    assertEquals(0.5, convert(utc("W", "2023-01-01", 60, 24, i -> 2000), 60, "UTC", "per=4")[0]);
    convert(utc("W", "2023-01-01", 60, 24, i -> 2000), 60, "UTC", "per=4000");
    assertWarned("capacity is in kW");
  }

  @Test
  void wrapsAYearRound() throws IOException {
    String leap = utc("kW", "2024-01-01", 60, 8784, i -> i);
    double[] west = convert(leap, 60, "America/Chicago");
    double[] east = convert(leap, 60, "Australia/Sydney");
    assertArrayEquals(IntStream.range(0, 8784).mapToDouble(i -> (i + 6) % 8784).toArray(), west);
    assertArrayEquals(IntStream.range(0, 8784).mapToDouble(i -> (i + 8774) % 8784).toArray(), east);
  }

  @Test
  void picksOneOfSeveralYears() throws IOException {
    String years = utc("kW", "2022-01-01", 60, 2 * 8760, i -> i == 3 ? Double.NaN : i);
    assertRefused(() -> convert(years, 60, "+01:00"), "--year 2022|2023");
    assertRefused(() -> convert(years, 60, "+01:00", "year=2019"), "nothing in 2019");
    double[] second = convert(years, 60, "+01:00", "year=2023");
    assertArrayEquals(IntStream.range(8759, 8759 + 8760).asDoubleStream().toArray(), second);
  }

  @Test
  void twelveMonthsFromJulyKeepTheirSeasons() throws IOException {
    double[] profile =
        convert(
            utc(
                "kW",
                "2023-07-01",
                60,
                8784,
                i -> LocalDate.of(2023, 7, 1).plusDays(i / 24).getMonthValue()),
            60,
            "UTC");
    double[][] months = MeanDays.of(profile, 24);
    for (int month = 0; month < 12; month++) {
      assertEquals(month + 1, months[month][5], 1e-12);
    }
  }

  @Test
  void aShorterFileBecomesItsMeanDay() throws IOException {
    double[] day = convert(utc("kW", "2023-07-01", 60, 60, i -> i), 60, "Europe/Berlin");
    assertEquals(24, day.length);
    assertEquals((0 + 24 + 48) / 3.0, day[1]);
    assertEquals((23 + 47) / 2.0, day[0]);
    assertWarned("shorter than a year");
    assertRefused(() -> convert(utc("kW", "2023-07-01", 60, 23, i -> i), 60, "UTC"), "whole day");
  }

  @Test
  void fillsGapsOnlyWhenTold() throws IOException {
    String text =
        utc(
            "kW",
            "2023-01-01",
            60,
            8760,
            i -> i == 25 || i == 26 ? Double.NaN : i % 24 == 1 ? (i < 744 ? 50 : 7) : i);
    assertRefused(
        () -> convert(text, 60, "UTC"), "2 intervals", "2023-01-02T01:00", "line 27", "--fill");
    assertEquals(25, convert(text, 60, "UTC", "fill=linear")[25]);
    assertEquals(50, convert(text, 60, "UTC", "fill=mean-day")[25]);
    assertEquals(0, convert(text, 60, "UTC", "fill=zero")[25]);
  }

  @Test
  void needsTheZonesAndTheUnit() throws IOException {
    String text = utc("kW", "2023-01-01", 60, 24, i -> i);
    assertRefused(() -> convert(text, 60, null), "--study-zone");
    assertEquals(0, convert(text, 60, null, "study_zone=Asia/Tokyo")[9]);
    assertRefused(() -> convert(text, 60, "UTC", "study_zone=Asia/Tokyo"), "already");
    assertRefused(() -> convert(text.replace(" (UTC)", ""), 60, "Europe/Berlin"), "--zone");
    assertRefused(() -> convert(text.replace(" (kW)", ""), 60, "UTC"), "--unit");
    assertEquals(3000, convert(text.replace(" (kW)", ""), 60, "UTC", "unit=MW")[3]);
  }

  @Test
  void aTypicalYearStaysOnTheStudysClock() throws IOException {
    assertArrayEquals(
        values(8760), convert("kW\n" + lines(8760, i -> "" + value(i)), 60, "Asia/Tokyo"));
  }

  @Test
  void aShortFileKeepsTheMonthsThatItHas() throws IOException {
    double[][] months =
        MeanDays.of(
            convert(utc("kW", "2023-12-01", 60, 62 * 24, i -> i < 744 ? 2 : 4), 60, "UTC"), 24);
    assertEquals(List.of(4.0, 3.0, 2.0), List.of(months[0][9], months[6][9], months[11][9]));
    assertWarned("the others: Feb, Mar");
    // The zone pushes an hour into February, which is no month of its own.
    assertEquals(24, convert(utc("kW", "2023-01-01", 60, 744, i -> 1), 60, "+01:00").length);
  }

  @Test
  void blankMonthsAtTheEndAreNotMeasuredButABlankLastHourIsAGap() throws IOException {
    String half = utc("kW", "2023-01-01", 60, 8760, i -> i < 181 * 24 ? i % 24 : Double.NaN);
    assertEquals(7, MeanDays.of(convert(half, 60, "UTC", "fill=zero"), 24)[9][7]);
    String year = utc("kW", "2023-01-01", 60, 8760, i -> i < 8759 ? 1 : Double.NaN);
    assertRefused(() -> convert(year, 60, "UTC"), "--fill");
    assertEquals(8760, convert(year, 60, "UTC", "fill=linear").length);
  }

  @ParameterizedTest
  @CsvSource({
    "GBP/MWh,0.02,GBP",
    "p/kWh,0.2,GBP",
    "GBp/kWh,0.2,GBP",
    "pence per kWh,0.2,GBP",
    "öre/kWh,0.2,SEK",
    "Rp./kWh,0.2,CHF",
    "gr/kWh,0.2,PLN",
    "$/MWh,0.02,dollars",
    "kr/kWh,20,NOK",
    "Kč/MWh,0.02,CZK",
    "元/MWh,0.02,CNY",
    "원/kWh,20,KRW",
    "руб/МВт·ч,0.02,RUB",
    "ct/kWh,0.2,",
    "€/MWh,0.02,",
    "snt/kWh,0.2,",
    "/kWh,20,"
  })
  void warnsOfAnotherCurrencyAndOfItsCoins(String unit, double price, String currency)
      throws IOException {
    assertEquals(price, convert(utc(unit, "2023-01-01", 60, 24, i -> 20), 60, "UTC")[0]);
    String warning = account.warningOn(Setting.PER).map(Remark::text).orElse(null);
    assertTrue(currency == null ? warning == null : warning.contains(currency), warning);
  }

  @ParameterizedTest
  @CsvSource({
    "sun,kW,--per",
    "grid,kW,as a price",
    "flat,EUR/kWh,as a load",
    "flat,kW,their scale"
  })
  void warnsWhenTheStudyUsesAProfileForSomethingElse(String id, String unit, String warning)
      throws IOException {
    Profiles.checkUsers(
        study(), "sun", new Conversion.Result(new double[1], "share", null), account);
    Profiles.checkUsers(
        study(), "retail", new Conversion.Result(new double[1], "EUR/kWh", null), account);
    assertEquals(0, account.warnings().size());
    Profiles.checkUsers(study(), id, new Conversion.Result(new double[1], unit, null), account);
    assertWarned(warning);
  }

  @Test
  void aProfileKeepsOrGainsItsUsers() throws IOException {
    Study study = study();
    Profile grid = study.getDso().getGridTariff();
    assertSame(grid, Profiles.put(study, "grid", new double[] {3}));
    study.getProfiles().remove(grid);
    assertSame(Profiles.put(study, "grid", new double[] {4}), study.getDso().getGridTariff());
  }
}

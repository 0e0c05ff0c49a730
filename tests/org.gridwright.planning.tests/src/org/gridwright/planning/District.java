package org.gridwright.planning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A made-up district with plausible curves and prices, and every feature mixed by a seed. It needs
 * only the JDK, so that a benchmark can run this file: {@code java District.java FOLDER COUNT}.
 */
public final class District {
  private final SplittableRandom random;
  private final boolean small;
  private final int steps;
  private final double price;
  private final StringBuilder profiles = new StringBuilder();
  private double peakKw;
  private int names;

  private District(long seed, boolean small) {
    random = new SplittableRandom(new SplittableRandom(seed).nextLong());
    this.small = small;
    steps = small ? pick(12, 24) : pick(24, 24, 48);
    price = Math.exp(random.nextDouble(Math.log(0.03), Math.log(3)));
  }

  /** Writes the first so many districts of middling size. */
  public static void main(String[] arguments) throws IOException {
    for (int seed = 1; seed <= Integer.parseInt(arguments[1]); seed++) {
      Files.writeString(
          Path.of(arguments[0], "district-" + seed + ".gridwright"), text(seed, false));
    }
  }

  /** Returns a study file. A small one has up to 18 months and 8 consumers; others, 60 and 32. */
  public static String text(long seed, boolean small) {
    return new District(seed, small).study();
  }

  private String study() {
    int months = small ? pick(12, 14, 18) : pick(12, 24, 36, 60);
    double swing = random.nextDouble(0, 0.5);
    String grid =
        profile(
            (month, hour) -> price * (1 + swing * (bump(hour, 18.5, 3) - 0.7 * bump(hour, 13, 3))),
            chance(0.5));
    String wholesale = profile((month, hour) -> 1.2 * price, false);
    double peakTariff = chance(0.25) ? 0.1 : 0;
    String retail =
        profile(
            (month, hour) -> price * (1.35 + (hour >= 17 && hour < 21 ? peakTariff : 0)), false);
    String sun = sun(1);
    String wind =
        profile(
            (month, hour) ->
                0.32 + 0.08 * Math.cos(month / 1.91) + 0.07 * Math.cos((hour - 2) / 3.82),
            false);
    String aggregators = some(1, small ? 2 : 4, () -> aggregator(wholesale, retail));
    String large =
        chance(0.3)
            ? element(
                "largeConsumers",
                name() + text("tariff", retail),
                load("NonDeferrable", shape(), 0.2 * peakKw, ""))
            : "";
    String dso =
        element(
            "dso",
            name()
                + text("gridTariff", grid)
                + supplyLimits()
                + (chance(0.25) ? money("annualBudget", 4000 * peakKw, 15000 * peakKw) : ""),
            some(1, small ? 2 : 4, () -> site(sun, wind)) + aggregators + large);
    String horizon =
        element(
            "horizon",
            text("start", "2030-%02d".formatted(random.nextInt(1, 13)))
                + text("months", months)
                + text("stepMinutes", 1440 / steps)
                + number("discountRate", 0, 0.07)
                + number("loadGrowth", -0.01, 0.06),
            "");
    String rest = weathers(sun) + policy();
    return "<?xml version='1.0' encoding='UTF-8'?>\n"
        + element(
            "gw:Study",
            " xmi:version='2.0' xmlns:xmi='http://www.omg.org/XMI' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:gw='urn:gridwright:study:1' name='District'",
            horizon + dso + rest + profiles);
  }

  private String supplyLimits() {
    return money("curtailmentCost", 0, 0.3)
        + (chance(0.4)
            ? number("importLimitKw", 0.75 * peakKw, 1.05 * peakKw) + money("sheddingCost", 15, 60)
            : "")
        + (chance(0.4)
            ? number("exportLimitKw", 0.05 * peakKw, 0.5 * peakKw)
                + text("exportTariff", profile((month, hour) -> 0.3 * price, false))
            : "");
  }

  private String weathers(String sun) {
    if (chance(0.6)) {
      return "";
    }
    return weather("Bright", 0.25, sun, sun(1.12))
        + element("weathers", text("name", "Usual") + text("probability", 0.6), "")
        + weather("Dull", 0.15, sun, sun(0.7))
        + element(
            "risk",
            number("confidence", 0.7, 0.95)
                + number("weight", 0, 0.6)
                + text("investPerWeather", chance(0.15)),
            "");
  }

  private static String weather(String name, double probability, String profile, String by) {
    return element(
        "weathers",
        text("name", name) + text("probability", probability),
        element("substitutions", text("profile", profile) + text("by", by), ""));
  }

  private String policy() {
    boolean daily = chance(0.2);
    return element(
        "policies",
        text("name", "paid")
            + text("savingEveryDay", daily)
            + (chance(0.25) ? number("aggregatorGain", 0, 0.005) : "")
            + (!daily && chance(0.25) ? number("consumerSaving", 0, 0.0003) : ""),
        "");
  }

  private String site(String sun, String wind) {
    boolean windy = chance(0.35);
    String kind = text("output", windy ? wind : sun) + money("upkeepPerKwYear", 100, 300);
    double cost = windy ? 17000 : 9000;
    Supplier<String> candidate =
        () ->
            element(
                "units",
                text("xsi:type", "gw:CandidateUnit")
                    + name()
                    + kind
                    + number("capacityKw", 0.05 * peakKw, 0.4 * peakKw)
                    + money("capitalCostPerKw", 0.7 * cost, 2 * cost)
                    + number("costDecline", 0, 0.05)
                    + text("leadMonths", random.nextInt(4))
                    + text("lifetimeYears", pick(15, 25)),
                "");
    String existing =
        chance(0.25)
            ? element(
                "units",
                text("xsi:type", "gw:ExistingUnit")
                    + name()
                    + kind
                    + number("capacityKw", 0.05 * peakKw, 0.2 * peakKw)
                    + text("retires", "2031-03"),
                "")
            : "";
    return element(
        "sites",
        name()
            + text("minIntervalMonths", random.nextInt(5))
            + (chance(0.3) ? number("maxCapacityKw", 0.3 * peakKw, peakKw) : ""),
        some(2, small ? 3 : 5, candidate) + existing);
  }

  private String aggregator(String wholesale, String retail) {
    String incentives =
        element(
                "incentives",
                text("fromHour", pick(16, 18)) + text("toHour", 22) + money("rate", 0.1, 0.6),
                "")
            + (chance(0.3)
                ? element(
                    "incentives",
                    text("fromHour", 10) + text("toHour", 14) + money("rate", -0.2, 0),
                    "")
                : "");
    Supplier<String> program =
        () ->
            element(
                "programs",
                name()
                    + money("rate", 0.1, 0.5)
                    + number("minReductionShare", 0.02, 0.1)
                    + (chance(0.2) ? number("minReductionKw", 0.1, 3) : "")
                    + text("minHours", random.nextInt(1, 5))
                    + text("fromHour", pick(0, 14, 16)),
                "");
    return element(
        "aggregators",
        name()
            + text("tariff", wholesale)
            + (chance(0.3) ? number("energyDown", 0, 0.02) + number("energyUp", 0, 0.02) : ""),
        incentives
            + some(1, 2, program)
            + some(small ? 3 : 2, small ? 4 : 8, () -> consumer(retail)));
  }

  private String consumer(String retail) {
    int count = chance(0.4) ? random.nextInt(5, 150) : 1;
    double kw = random.nextDouble(30, 250) / count;
    String shape = shape();
    String loads =
        load(
            "NonDeferrable",
            shape,
            kw * count,
            count,
            chance(0.3) ? number("maxDown", 0, 0.08) : "");
    loads +=
        load(
            "Flexible",
            shape,
            random.nextDouble(0.1, 0.5) * kw * count,
            count,
            number("maxDown", 0.3, 0.9) + number("maxUp", 0.3, 1));
    if (chance(0.5)) {
      String heat =
          profile(
              (month, hour) -> 0.55 + 0.35 * Math.cos(month / 1.91) + 0.1 * bump(hour, 7, 3),
              false);
      loads +=
          load(
              "Thermostatic",
              heat,
              0.35 * kw * count,
              count,
              " maxDown='0.7' maxUp='0.7'"
                  + number("bufferKwh", 0.1 * kw, kw)
                  + number("timeConstantHours", 3, 15));
    }
    if (chance(0.4)) {
      double start = random.nextInt(6, 19);
      String batch = profile((month, hour) -> hour >= start && hour < start + 3 ? 1 : 0, false);
      loads +=
          load(
              "Uninterruptible",
              batch,
              0.08 * kw * count,
              count,
              text("earlierHours", random.nextInt(2, 7)) + " laterHours='2'");
    }
    return element(
        "consumers",
        name()
            + text("count", count)
            + text("tariff", retail)
            + money("discomfortRate", 0.02, 0.12)
            + number("maxDown", 0.1, 0.35)
            + number("maxUp", 0.1, 0.4),
        loads);
  }

  private String load(String kind, String profile, double kw, String rules) {
    return load(kind, profile, kw, 1, rules);
  }

  private String load(String kind, String profile, double allKw, int count, String rules) {
    peakKw += 0.85 * allKw;
    return element(
        "loads",
        text("xsi:type", "gw:" + kind + "Load")
            + name()
            + text("profile", profile)
            + text("scale", round(allKw / count))
            + rules,
        "");
  }

  private String shape() {
    double morning = random.nextDouble(0, 0.4);
    double evening = random.nextDouble(0.1, 0.5);
    double noon = random.nextDouble(0, 0.4);
    double season = random.nextDouble(-0.1, 0.15);
    return profile(
        (month, hour) ->
            (0.5
                    + morning * bump(hour, 8, 2)
                    + noon * bump(hour, 13, 4)
                    + evening * bump(hour, 19, 2.5))
                * (1 + season * Math.cos(month / 1.91)),
        chance(0.1));
  }

  private String sun(double times) {
    return profile(
        (month, hour) -> {
          double summer = -Math.cos(month / 1.91);
          return times
              * (0.6 + 0.18 * summer)
              * Math.max(0, 1 - Math.pow((hour - 12.3) / (5.7 + 1.5 * summer), 2));
        },
        false);
  }

  private static double bump(double hour, double middle, double width) {
    return Math.exp(-Math.pow((hour - middle) / width, 2));
  }

  private String profile(DoubleBinaryOperator byMonthAndHour, boolean grows) {
    String id = "p" + names++;
    String values =
        IntStream.range(0, 12 * steps)
            .mapToObj(
                i -> round(byMonthAndHour.applyAsDouble(i / steps, 24.0 * (i % steps) / steps)))
            .collect(Collectors.joining(" "));
    profiles.append(
        element(
            "profiles",
            text("id", id)
                + text("values", values)
                + (grows ? number("annualGrowth", -0.01, 0.03) : ""),
            ""));
    return id;
  }

  private static String element(String tag, String attributes, String children) {
    return "<" + tag + attributes + ">" + children + "</" + tag + ">\n";
  }

  private static String text(String attribute, Object value) {
    return " " + attribute + "='" + value + "'";
  }

  private static String round(double value) {
    return String.format(Locale.ROOT, "%.5g", value);
  }

  private String name() {
    return text("name", "n" + names++);
  }

  private String number(String attribute, double least, double most) {
    return text(attribute, round(random.nextDouble(least, most)));
  }

  /** Returns an amount as a multiple of the grid's price for a kWh. */
  private String money(String attribute, double least, double most) {
    return number(attribute, least * price, most * price);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private int pick(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String some(int least, int most, Supplier<String> element) {
    return IntStream.range(0, random.nextInt(least, most + 1))
        .mapToObj(i -> element.get())
        .collect(Collectors.joining());
  }
}

package org.gridwright.planning;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwright.model.study.Study;

/**
 * A small study with a little of everything, made from a seed. No two steps have the same tariff.
 */
public final class RandomStudy {
  private final Random random;
  private final int steps;
  private final StringBuilder profiles = new StringBuilder();
  private int names;

  private RandomStudy(long seed, int steps) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.steps = steps;
  }

  /** Returns one with six steps a day, a few months and any response. */
  public static Study of(long seed) {
    return of(
        seed,
        6,
        1 + (int) (seed % 3),
        List.of("INCENTIVE", "INCENTIVE", "INCENTIVE", "PRICE", "NONE").get((int) (seed % 5)));
  }

  public static Study of(long seed, int steps, int months, String response) {
    return Studies.of(new RandomStudy(seed, steps).text(months, response));
  }

  private String text(int months, String response) {
    String sun = profile(0, 1);
    String retail = profile(0.138, 0.142);
    String text =
        "<horizon start='2031-11' months='"
            + months
            + "' stepMinutes='"
            + 1440 / steps
            + "'"
            + number("discountRate", 0, 0.1)
            + number("loadGrowth", 0, 0.1)
            + "/>"
            + "<dso name='DSO' gridTariff='"
            + profile(random.nextInt(4) == 0 ? -0.05 : 0.04, 0.2)
            + "' exportTariff='"
            + profile(0, 0.06)
            + "'"
            + maybe(number("importLimitKw", 30, 120) + " sheddingCost='2'")
            + maybe(number("exportLimitKw", 0, 30))
            + maybe(number("curtailmentCost", 0, 0.05))
            + maybe(number("annualBudget", 2e4, 1e5))
            + ">"
            + some(1, 2, () -> site(sun))
            + some(1, 2, () -> aggregator(retail))
            + maybe(
                "<largeConsumers"
                    + name()
                    + " count='2' tariff='"
                    + retail
                    + "'>"
                    + load("NonDeferrable", "")
                    + "</largeConsumers>")
            + "</dso>"
            + maybe(
                "<weathers name='Usual' probability='0.7'/><weathers name='Odd' probability='0.3'><substitutions profile='"
                    + sun
                    + "' by='"
                    + profile(0, 1)
                    + "'/></weathers>"
                    + "<risk"
                    + number("confidence", 0.3, 0.95)
                    + number("weight", 0, 0.8)
                    + maybe(" investPerWeather='true'")
                    + "/>")
            + "<policies name='p' response='"
            + response
            + "'"
            + maybe(number("aggregatorGain", -0.02, 0.01))
            + maybe(number("consumerSaving", -0.0005, 0.0005))
            + maybe(" savingEveryDay='true'")
            + ">"
            + (response.equals("PRICE") || random.nextInt(8) == 0
                ? "<substitutions profile='" + retail + "' by='" + profile(0.11, 0.17) + "'/>"
                : "")
            + "</policies>";
    return text + profiles;
  }

  private String site(String sun) {
    return "<sites"
        + name()
        + maybe(number("maxCapacityKw", 30, 90))
        + " minIntervalMonths='"
        + random.nextInt(3)
        + "'>"
        + some(
            1,
            3,
            () ->
                "<units xsi:type='gw:CandidateUnit'"
                    + unit(sun)
                    + number("capitalCostPerKw", 500, 3000)
                    + number("costDecline", 0, 0.3)
                    + " leadMonths='"
                    + random.nextInt(4) / 3
                    + "'"
                    + maybe(number("lifetimeYears", 0.1, 20))
                    + "/>")
        + maybe(
            "<units xsi:type='gw:ExistingUnit'" + unit(sun) + maybe(" retires='2031-12'") + "/>")
        + "</sites>";
  }

  private String unit(String sun) {
    return name()
        + number("capacityKw", 5, 30)
        + " output='"
        + (random.nextInt(3) > 0 ? sun : profile(0, 1))
        + "'"
        + number("upkeepPerKwYear", 0, 40);
  }

  private String aggregator(String retail) {
    return "<aggregators"
        + name()
        + " tariff='"
        + profile(0.118, 0.122)
        + "'"
        + maybe(number("energyDown", 0, 0.05))
        + maybe(number("energyUp", 0, 0.05))
        + ">"
        + some(1, 2, () -> "<incentives" + hours() + number("rate", -0.005, 0.06) + "/>")
        + some(
            random.nextInt(4) == 0 ? 0 : 1,
            2,
            () ->
                "<programs"
                    + name()
                    + window()
                    + number("rate", 0.01, 0.05)
                    + number("minHours", 1, 9)
                    + (random.nextBoolean()
                        ? number("minReductionKw", 0.2, 2)
                        : number("minReductionShare", 0.02, 0.12))
                    + "/>")
        + some(1, 2, () -> consumer(retail))
        + "</aggregators>";
  }

  private String consumer(String retail) {
    return "<consumers"
        + name()
        + " count='"
        + (1 + random.nextInt(3))
        + "' tariff='"
        + retail
        + "'"
        + number("discomfortRate", 0.003, 0.015)
        + maybe(" discomfortShape='" + profile(0.5, 1.5) + "'")
        + number("maxDown", 0.1, 0.5)
        + number("maxUp", 0.1, 0.5)
        + ">"
        + load("NonDeferrable", maybe(limits(0.1)))
        + maybe(load("Flexible", limits(0.8)))
        + maybe(
            load(
                "Thermostatic",
                limits(0.8) + number("bufferKwh", 1, 20) + number("timeConstantHours", 2, 30)))
        + some(
            0,
            2,
            () ->
                maybe(
                    load(
                        "Uninterruptible",
                        number("earlierHours", 0, 9)
                            + number("laterHours", 0, 9)
                            + " scale='0.3'")))
        + "</consumers>";
  }

  private String load(String kind, String attributes) {
    return "<loads xsi:type='gw:"
        + kind
        + "Load'"
        + name()
        + " profile='"
        + profile(1, 8)
        + "'"
        + attributes
        + "/>";
  }

  private String limits(double most) {
    return number("maxDown", 0, most) + number("maxUp", 0, most);
  }

  private String window() {
    return maybe(hours());
  }

  private String hours() {
    return " fromHour='" + random.nextInt(24) + "' toHour='" + (1 + random.nextInt(24)) + "'";
  }

  private String profile(double least, double most) {
    String id = "p" + names++;
    String values =
        random
            .doubles(random.nextInt(3) == 0 ? 12L * steps : steps, least, most)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(" "));
    profiles.append(
        "<profiles id='"
            + id
            + "' values='"
            + values
            + "'"
            + (random.nextInt(8) == 0 ? number("annualGrowth", -0.03, 0.03) : "")
            + "/>");
    return id;
  }

  private String name() {
    return " name='n" + names++ + "'";
  }

  private String number(String attribute, double least, double most) {
    return " " + attribute + "='" + random.nextDouble(least, most) + "'";
  }

  private String maybe(String text) {
    return random.nextBoolean() ? text : "";
  }

  private String some(int least, int most, Supplier<String> element) {
    return Stream.generate(element)
        .limit(random.nextInt(least, most + 1))
        .collect(Collectors.joining());
  }
}

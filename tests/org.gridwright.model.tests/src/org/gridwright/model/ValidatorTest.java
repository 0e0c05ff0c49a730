package org.gridwright.model;

import static org.gridwright.model.Sample.assertMentions;
import static org.gridwright.model.Sample.assertOnly;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.util.List;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.StudyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake in an otherwise valid study gives its own finding and no other. */
class ValidatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          output="sun"          | output="sunn"            | 6  | Did you mean "sun"?
          gridTariff="grid"     | ~~                       | 4  | gridTariff is missing
          capacityKw="100"      | ~~                       | 6  | capacityKw is missing
          values="0.1"          | ~~                       | 27 | values is missing
          name="New"            | ~~                       | 6  | has no name
          <policies name="paid"/> | ~~                     | 2  | no policy
          name="Old"            | name="New"               | 7  | another unit (line 6)
          name="Works"          | name="Homes"             | 17 | another consumer
          name="Light"          | name="Pump"              | 14 | another load
          name="Dull"           | name="Usual"             | 22 | another weather
          <risk                 | <policies name="paid"/><risk | 26 | another policy
          </dso>                | <aggregators name="Firm" tariff="grid"/></dso> | 20 | another aggregator
          id="dear"             | id="day"                 | 32 | another profile
          id="dear"             | id="so dear"             | 32 | has a space
          4 6 8 10              | 4 6 8                    | 31 | 1 value, 4 (a day), 48
          4 6 8 10              | 4 NaN 8 10               | 31 | Value 2 is NaN
          4 6 8 10              | 4 6 -8 10                | 31 | Value 3 is -8
          0 0.5 0.7             | 0 -0.5 0.7               | 29 | as the output of dso/sites[Hill]
          0 0.2 0.3             | 0 -0.2 0.3               | 30 | as the output of weathers[Dull]
          scale="3"             | scale="-3"               | 18 | at least 0
          rate="0.03"           | rate="-0.03"             | 11 | at least 0
          Rate="0.01"           | Rate="-0.01"             | 12 | at least 0
          maxDown="0.5"         | maxDown="50"             | 13 | write the fraction 0.5
          name="Firm"           | name="F" energyDown="-1" | 9  | from 0 to 1
          minHours="6"          | minReductionShare="1.1"  | 11 | from 0 to 1
          weight="0.5"          | weight="1.5"             | 25 | from 0 to 1
          weight="0.5"          | confidence="1"           | 25 | at least 0 and below 1
          name="New"            | name="N" lifetimeYears="0.08" | 6 | from 0.0833
          name="New"            | name="N" costDecline="1.5" | 6 | write the fraction 0.015
          name="New"            | name="N" latestOrder="2031-13" | 6 | not a month
          "0.75"                | "0.7"                    | 21 | add up to 0.95
          minReductionKw="1"    | ~~                       | 11 | no minimum reduction
          "300"                 | "49"                     | 5  | existing units have 50 kW
          sheddingCost="2"      | sheddingCost="0.2"       | 4  | Raise sheddingCost above 0.2
          weight="0.5"          | weight="1"               | 4  | Lower the risk weight
          "paid"/>              | "b"><substitutions profile="grid" by="dear"/></policies> | 4 | policy "b"
          by="cloud"/>          | by="cloud"/><substitutions profile="sun" by="sun"/> | 23 | twice
          count="5"             | count="0"                | 12 | at least 1
          "500"                 | "1e30"                   | 4  | Leave it out
          "900"                 | "NaN"                    | 6  | must be finite
          "2030-01"             | "2030-1"                 | 3  | not a month
          "2030-01"             | "9999-01"                | 3  | after the year 9999
          "24"                  | "0"                      | 3  | from 1 to 1200
          "24"                  | "2000000000"             | 3  | from 1 to 1200
          "360"                 | "0"                      | 3  | from 5 to 1440
          "360"                 | "7"                      | 3  | does not divide a day
          "0.05"                | "-1"                     | 3  | above -1
          "0.05"                | "-0.99999999999"         | 3  | more than 1e15
          fromHour="18"         | fromHour="25"            | 10 | from 0 to 24
          """)
  void error(String old, String replacement, int line, String words) throws IOException {
    assertOnly(Severity.ERROR, Sample.edit(old, replacement), line, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          name="DSO"            | name="D" exportTariff="dear" | 4 | buy and sell at once
          discomfortRate="0.01" | ~~                       | 12 | no discomfort
          minReductionKw="1"    | minReductionKw="4.1"     | 11 | No consumer can ever meet it
          minReductionKw="1"    | minReductionShare="0.21" | 11 | No consumer can ever meet it
          "1" minHours="6"      | "3.5" minHours="7"       | 11 | No consumer can ever meet it
          minHours="6"          | minHours="12" fromHour="18" toHour="6" | 11 | crossing midnight
          "0.05"                | "5"                      | 3  | write the fraction 0.05
          maxUp="0.6"           | maxUp="60"               | 13 | write the fraction 0.6
          name="paid"           | name="p" consumerSaving="2" | 26 | means 200%
          0 0.5 0.7             | 0 50 70                  | 29 | above its capacity
          scale="3"             | maxDown="0.1"            | 17 | never responds
          fromHour="18"         | fromHour="19"            | 10 | never pays
          name="New"            | name="N" leadMonths="24" | 6  | never be ordered
          name="New"            | name="N" latestOrder="2029-12" | 6 | never be ordered
          capacityKw="50"       | capacityKw="500" retires="2030-01" | 7 | never runs
          profile="sun" by      | profile="day" by         | 23 | changes nothing
          months="24"           | months="24" timeZone="Mars" | 3 | is unknown
          months="24"           | months="24" timeZone="Europe/Berln" | 3 | mean "Europe/Berlin"?
          name="Hill"           | ~~                       | 5  | has no name
          """)
  void warning(String old, String replacement, int line, String words) throws IOException {
    assertOnly(Severity.WARNING, Sample.edit(old, replacement), line, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maxUp="0.6"        | maxUp="1.5"
          minReductionKw="1" | minReductionKw="4"
          rate="0.02"        | rate="-0.02"
          values="0.1"       | values="-0.1"
          "300"              | "50"
          months="24"        | months="24" timeZone="Eastern"
          sheddingCost="2"   | sheddingCost="0.21"
          """)
  void valuesAtTheEdgeAreValid(String old, String replacement) throws IOException {
    assertEquals(List.of(), Validator.validate(Sample.read(Sample.edit(old, replacement))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"village", "urban"})
  void theExamplesHaveNoFindings(String name) throws IOException {
    Study study = StudyFiles.load(Sample.ROOT.resolve("examples/" + name + ".gridwright"));
    assertEquals(List.of(), Validator.validate(study));
  }

  @Test
  void aCurveThatNothingUsesIsNoted() throws IOException {
    assertOnly(
        Severity.WARNING,
        Sample.edit("values=\"1.5\"", "values=\"1 2 3 4\""),
        32,
        "Nothing uses the profile \"dear\"");
  }

  @Test
  void aLoadCurveAsATariffIsNoted() throws IOException {
    String shared = Sample.edit("name=\"Firm\" tariff=\"retail\"", "name=\"Firm\" tariff=\"day\"");
    assertOnly(Severity.WARNING, shared, 9, "also the load curve of dso/aggregators[Firm]");
    String load = Sample.edit("values=\"0.2\"", "values=\"40 60 90 70\"");
    assertOnly(Severity.WARNING, load, 9, "its mean is 65");
    assertOnly(Severity.WARNING, load.replace("CHF", "JPY"), 9, "its mean is 65");
    String small =
        Sample.edit("values=\"0.2\"", "values=\"1 1 2 1\"")
            .replace("values=\"0.1\"", "values=\"0.15\"");
    assertOnly(Severity.WARNING, small, 9, "its mean is 1.25");
    assertEquals(List.of(), Validator.validate(Sample.read(small.replace("CHF", "DKK"))));
  }

  @Test
  void hoursAreRoundedToTheMinute() throws IOException {
    String text =
        Sample.edit("\"360\"", "\"20\"")
            .replaceAll("values=\"[^\"]* [^\"]*\"", "values=\"1\"")
            .replace("fromHour=\"18\"", "fromHour=\"17.6667\" toHour=\"18\"")
            .replace(
                "\"1\" minHours=\"6\"",
                "\"0.1\" minHours=\"0.6667\" fromHour=\"17.6667\" toHour=\"18.3333\"");
    assertEquals(List.of(), Validator.validate(Sample.read(text)));
    assertOnly(Severity.WARNING, text.replace("\"0.6667", "\"0.68"), 11, "does not fit");
  }

  @Test
  void aGrowingTariffIsJudgedAtItsHighest() throws IOException {
    String text = Sample.edit("values=\"0.1\"", "values=\"0.6\" annualGrowth=\"0.5\"");
    assertOnly(Severity.ERROR, text, 4, "tariff of 1.30515");
  }

  @Test
  void allFindingsComeAtOnceWithErrorsFirst() throws IOException {
    String text =
        Sample.edit("0.05", "5").replace("\"Old\"", "\"New\"").replace("n=\"0.5", "n=\"2.5");
    Study study = Sample.read(text);
    List<Finding> findings = Validator.validate(study);
    assertEquals(
        List.of(
            "dso/sites[Hill]/units[New]",
            "dso/aggregators[Firm]/consumers[Homes]/loads[Pump]",
            "horizon"),
        findings.stream().map(Finding::path).toList());
    assertSame(study.getHorizon(), findings.get(2).element());
    assertSame(StudyPackage.Literals.HORIZON__DISCOUNT_RATE, findings.get(2).feature());
  }

  @Test
  void aDeletedProfileDangles() throws IOException {
    Study study = Sample.read(Sample.TEXT);
    study.getProfiles().remove(0);
    assertMentions("\"grid\", which does not exist", Validator.validate(study).get(0).message());
  }

  @Test
  void anEmptyStudyIsToldWhatItLacks() {
    List<Finding> findings = Validator.validate(StudyFactory.eINSTANCE.createStudy());
    assertEquals(
        List.of("horizon", "dso", "policies", "name"),
        findings.stream().map(finding -> finding.feature().getName()).toList());
  }

  @Test
  void aModelPastTheLimitIsRefused() throws IOException {
    StringBuilder consumers = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      consumers.append("<largeConsumers name=\"c" + i + "\" tariff=\"grid\"/>");
    }
    String text =
        Sample.edit("\"24\" stepMinutes=\"360\"", "\"1200\" stepMinutes=\"5\"")
            .replaceAll("values=\"[^\"]* [^\"]*\"", "values=\"1\"")
            .replace("minReductionKw=\"1\"", "minReductionKw=\"0.1\"")
            .replace("</dso>", consumers + "</dso>");
    assertOnly(Severity.ERROR, text, 3, "past the limit of 1,000,000,000");
  }
}

package org.gridwright.model;

import static org.gridwright.model.Sample.assertMentions;
import static org.gridwright.model.Sample.assertOnly;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules on buses, batteries, reinforcements and carbon. */
class NetworkValidationTest {
  /** The sample with a battery on line 8, and with buses from line 21 but no import limit. */
  private static final String TEXT =
      Sample.edit("importLimitKw=\"500\"", "gridEmissions=\"carbon\" sourceVoltage=\"1.02\"")
          .replace("name=\"Hill\"", "name=\"Hill\" bus=\"end\"")
          .replace(
              "</sites>",
              """
              <batteries xsi:type="gw:CandidateBattery" name="Store" capacityKw="20" \
              capitalCostPerKw="600"/>
              </sites>""")
          .replace(
              "</dso>",
              """
              <buses id="head" ratingKw="400" kv="11" resistanceOhm="0.3" maxVoltage="1.05">
                <reinforcements name="Cable" capacityKw="200" capitalCostPerKw="90"/>
              </buses>
              <buses id="tap" parent="head" heldVoltage="0.99"/>
              <buses id="end" parent="tap" minVoltage="0.95"/>
              </dso>""")
          .replace("</gw:Study>", "<profiles id=\"carbon\" values=\"0.4\"/></gw:Study>");

  @Test
  void aSoundNetworkHasNoFindings() throws IOException {
    assertEquals(List.of(), Validator.validate(Sample.read(TEXT)));
    String atTheEdge = TEXT.replace("\"0.95\"", "\"0.99\"").replace("\"1.05\"", "\"1.02\"");
    assertEquals(List.of(), Validator.validate(Sample.read(atTheEdge)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          bus="end"          | bus="ende"                   | 5  | Did you mean "end"?
          parent="head"      | parent="grid"                | 24 | the bus "grid", which does not
          id="head"          | id="head" parent="end"       | 21 | "head", "end", "tap" feed one
          parent="head"      | parent="tap"                 | 24 | "tap" is fed from itself
          </dso>             | <buses id="sun"/></dso>      | 26 | a profile (line 35) is also
          </dso>             | <buses id="tap"/></dso>      | 26 | another bus (line 24)
          </dso>             | <buses id="far end"/></dso>  | 26 | has a space
          </dso>             | <buses/></dso>               | 26 | id is missing
          name="Store"       | name="New"                   | 8  | a unit (line 6)
          name="Cable"       | name="Store"                 | 22 | a battery (line 8)
          kv="11"            | ~~                           | 21 | no kv
          kv="11"            | kv="-11"                     | 21 | at least 0
          "400"              | "-400"                       | 21 | at least 0
          "0.3"              | "-0.3"                       | 21 | at least 0
          kv="11"            | kv="11" powerFactor="0"      | 21 | above 0 and at most 1
          "1.05"             | "1.01"                       | 21 | change the DSO's sourceVoltage
          "0.95"             | "1"                          | 25 | change heldVoltage at "tap"
          name="Store"       | name="S" efficiency="88"     | 8  | write the fraction 0.88
          name="Store"       | name="S" hours="0"           | 8  | above 0
          name="Store"       | name="S" wearCost="-1"       | 8  | at least 0
          name="Cable"       | name="C" lifetimeYears="0"   | 22 | lifetimeYears is 0
          name="DSO"         | name="D" peakCharge="-9"     | 4  | at least 0
          values="0.4"       | values="-0.4"                | 39 | gridEmissions of dso
          name="paid"        | name="p" carbonPrice="-1"    | 32 | at least 0
          sheddingCost="2"   | sheddingCost="0.2"           | 4  | Raise sheddingCost above 0.2
          name="paid"        | name="p" carbonPrice="2500"  | 4  | 1.1 with the carbon price under
          """)
  void error(String old, String replacement, int line, String words) throws IOException {
    assertOnly(Severity.ERROR, TEXT.replace(old, replacement), line, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ratingKw="400"  | ~~                             | 22 | has no rating
          name="Cable"    | name="C" leadMonths="24"       | 22 | never be ordered
          name="Store"    | name="S" latestOrder="2029-01" | 8  | remove the battery
          "1.05"          | "105"                          | 21 | Write it in per unit
          values="0.4"    | values="400"                   | 39 | divide them by 1000
          """)
  void warning(String old, String replacement, int line, String words) throws IOException {
    assertOnly(Severity.WARNING, TEXT.replace(old, replacement), line, words);
  }

  @Test
  void aBatteryThatHasRetiredIsNoted() throws IOException {
    String text =
        TEXT.replace("CandidateBattery", "ExistingBattery")
            .replace("capitalCostPerKw=\"600\"", "retires=\"2030-01\"");
    assertOnly(Severity.WARNING, text, 8, "never runs");
  }

  @Test
  void aCarbonPriceNeedsEmissionsAndTheirCurveCountsAsUsed() throws IOException {
    String priced = Sample.edit("name=\"paid\"", "name=\"paid\" carbonPrice=\"80\"");
    assertOnly(Severity.WARNING, priced, 26, "changes nothing");
    String curve = TEXT.replace("values=\"0.4\"", "values=\"0.4 0.2 0.2 0.5\"");
    assertEquals(List.of(), Validator.validate(Sample.read(curve)));
  }

  @Test
  void aFindingNamesItsBus() throws IOException {
    List<Finding> findings = Validator.validate(Sample.read(TEXT.replace("\"90\"", "\"-9\"")));
    assertEquals("dso/buses[head]/reinforcements[Cable]", findings.get(0).path());
  }

  @Test
  void aLongChainIsSavedReadAndCheckedAndItsCircleNamedOnce() throws IOException {
    Study study = Sample.read(Sample.write(withChain(5000)));
    assertEquals(List.of(), Validator.validate(study));
    List<Bus> buses = study.getDso().getBuses();
    buses.get(buses.size() - 1).setParent(buses.get(0));
    List<Finding> findings = Validator.validate(study);
    assertEquals(1, findings.size());
    assertMentions("\"b39\" and 4960 more feed", findings.get(0).message());
  }

  @Test
  void aNetworkPastTheLimitIsRefused() throws IOException {
    Study study = withChain(5000);
    study.getHorizon().setMonths(1200);
    study.getHorizon().setStepMinutes(60);
    study.getProfiles().forEach(profile -> profile.setValues(new double[] {0.5}));
    assertMentions(
        "288,000,000 steps of buses and batteries, past the limit of 200,000,000",
        Validator.validate(study).get(0).message());
  }

  /** Each bus is fed from the next, so that none comes after its parent. */
  private static Study withChain(int length) throws IOException {
    Study study = Sample.read(Sample.TEXT);
    List<Bus> buses = study.getDso().getBuses();
    for (int i = 0; i < length; i++) {
      Bus bus = StudyFactory.eINSTANCE.createBus();
      bus.setId("b" + i);
      bus.setMinVoltage(0.9);
      buses.add(bus);
      if (i > 0) {
        buses.get(i - 1).setParent(bus);
      }
    }
    return study;
  }
}

package org.gridwright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.gridwright.model.study.Study;

/** A valid study with days of four steps, which tests edit as text. */
final class Sample {
  static final Path ROOT = Path.of(System.getProperty("gridwright.root"));

  static final String TEXT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <gw:Study xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" \
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:gw="urn:gridwright:study:1" \
      name="Zürich" currency="CHF">
        <horizon start="2030-01" months="24" stepMinutes="360" discountRate="0.05"/>
        <dso name="DSO" gridTariff="grid" importLimitKw="500" sheddingCost="2">
          <sites name="Hill" maxCapacityKw="300">
            <units xsi:type="gw:CandidateUnit" name="New" capacityKw="100" output="sun" \
      capitalCostPerKw="900"/>
            <units xsi:type="gw:ExistingUnit" name="Old" capacityKw="50" output="sun"/>
          </sites>
          <aggregators name="Firm" tariff="retail">
            <incentives fromHour="18" rate="0.02"/>
            <programs name="Peak" rate="0.03" minReductionKw="1" minHours="6"/>
            <consumers name="Homes" count="5" tariff="retail" discomfortRate="0.01">
              <loads xsi:type="gw:FlexibleLoad" name="Pump" profile="day" maxDown="0.5" maxUp="0.6"/>
              <loads xsi:type="gw:NonDeferrableLoad" name="Light" profile="day"/>
            </consumers>
          </aggregators>
          <largeConsumers name="Works" tariff="retail">
            <loads xsi:type="gw:NonDeferrableLoad" name="Base" profile="day" scale="3"/>
          </largeConsumers>
        </dso>
        <weathers name="Usual" probability="0.75"/>
        <weathers name="Dull" probability="0.25">
          <substitutions profile="sun" by="cloud"/>
        </weathers>
        <risk weight="0.5"/>
        <policies name="paid"/>
        <profiles id="grid" values="0.1"/>
        <profiles id="retail" values="0.2"/>
        <profiles id="sun" values="0 0.5 0.7 0"/>
        <profiles id="cloud" values="0 0.2 0.3 0"/>
        <profiles id="day" values="4 6 8 10"/>
        <profiles id="dear" values="1.5"/>
      </gw:Study>
      """;

  private Sample() {}

  /** Returns the text with the first occurrence of something replaced. */
  static String edit(String old, String replacement) {
    int at = TEXT.indexOf(old);
    assertTrue(at >= 0, "The sample lacks " + old);
    return TEXT.substring(0, at) + replacement + TEXT.substring(at + old.length());
  }

  static Study read(String text) throws StudyFileException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  static Study read(byte[] bytes) throws StudyFileException {
    return StudyFiles.read(new ByteArrayInputStream(bytes), "a.gridwright");
  }

  static String write(Study study) {
    return new String(StudyFiles.toBytes(study), StandardCharsets.UTF_8);
  }

  static void assertMentions(String part, String text) {
    assertTrue(text.contains(part), () -> "Expected \"" + part + "\" in: " + text);
  }

  static void assertOnly(Severity severity, String text, int line, String words)
      throws IOException {
    List<Finding> findings = Validator.validate(read(text));
    assertEquals(1, findings.size(), findings::toString);
    Finding finding = findings.get(0);
    assertMentions(words, finding.message() + " " + finding.remedy());
    assertEquals(severity, finding.severity());
    assertEquals(line, finding.line());
    assertFalse(finding.remedy().isBlank());
  }
}

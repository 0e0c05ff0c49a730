package org.gridwright.series.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.profile.Profiles;
import org.gridwright.series.sheets.SheetExport;
import org.gridwright.series.sheets.SheetImport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Buses, sites, batteries and reinforcements in the workbook. */
class NetworkSheetsTest extends Samples {
  private Study study;

  @BeforeEach
  void load() throws IOException {
    String text =
        text(study())
            .replace("name=\"Quay\"", "name=\"Quay\" bus=\"007\" maxCapacityKw=\"2000\"")
            .replace("count=\"3\"", "count=\"3\" bus=\"Head\"")
            .replace(
                "</sites>",
                """
                <batteries xsi:type="gw:CandidateBattery" name="Store" capacityKw="200" hours="2"
                    efficiency="0.855" capitalCostPerKw="600" latestOrder="2030-06"/>
                <batteries xsi:type="gw:ExistingBattery" name="Old store" capacityKw="9"/>
                </sites>""")
            .replace(
                "</dso>",
                """
                <buses id="007" name="=Pier" parent="Head" kv="0.4" resistanceOhm="0.00123"
                    powerFactor="0.95" minVoltage="0.94"/>
                <buses id="Head" ratingKw="630" heldVoltage="1.02">
                  <reinforcements name="Second" capacityKw="400" capitalCostPerKw="55"/>
                </buses></dso>""");
    study = StudyFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "harbour");
  }

  private static String text(Study study) {
    return new String(StudyFiles.toBytes(study), UTF_8);
  }

  private SheetImport tried(Path file, boolean prune) throws ImportException {
    return new SheetImport(TableFile.read(file, Choices.NONE), study, prune, Choices.NONE, account);
  }

  private void merge(String text) throws IOException {
    tried(write("sheet.csv", text), false).apply();
  }

  private Bus bus(int index) {
    return study.getDso().getBuses().get(index);
  }

  private Site quay() {
    return study.getDso().getSites().get(0);
  }

  @Test
  void anExportBringsTheWholeNetworkToAStudyWithNone() throws IOException {
    Path file = folder.resolve("harbour.xlsx");
    assertEquals(
        "2 consumers, 3 loads, 2 units, 2 batteries, 2 buses and 1 reinforcement",
        SheetExport.write(study, file));
    assertFalse(tried(file, true).changesAnything());
    String before = text(study);
    study = study();
    study.getDso().getSites().clear();
    tried(file, false).apply();
    assertEquals(before, text(study));
    assertEquals(List.of(), account.warnings());
  }

  @Test
  void sitesThatShareANameComeBackAsTheyWere() throws IOException {
    Site twin = StudyFactory.eINSTANCE.createSite();
    twin.setName("Quay");
    twin.getBatteries().add(quay().getBatteries().get(0));
    study.getDso().getSites().add(twin);
    Path file = folder.resolve("harbour.xlsx");
    SheetExport.write(study, file);
    assertFalse(tried(file, true).changesAnything());
    assertRefused(() -> merge("Site,Bus\nQuay,Head\n"), "several sites");
  }

  @Test
  void aSheetWithNoColumnOfBusesLeavesThemAlone() throws IOException {
    merge("Aggregator,Name,Most down\nTraders,Cold store,30%\n");
    assertSame(bus(1), Parties.consumers(study.getDso()).get(0).getBus());
  }

  @Test
  void aBusIsFoundInAnyLetterCaseOrByItsName() throws IOException {
    merge("Site;Bus\nQuay;HEAD\n");
    assertSame(bus(1), quay().getBus());
    merge("Aggregator,Name,Bus\nTraders,Cold store,=pier\n");
    assertSame(bus(0), Parties.consumers(study.getDso()).get(0).getBus());
    merge("Site,Bus\nQuay,\n");
    assertNull(quay().getBus());
  }

  @Test
  void busesAreReadAsEngineersListThem() throws IOException {
    merge(
        """
        Feeder 3
        Bus;Parent;kV;Resistance;Minimum voltage
        ;;kV;ohm;p.u.
        12;11;11;0,25;0,95
        11;head;11;1,5;
        -----
        """);
    assertEquals(4, study.getDso().getBuses().size());
    assertSame(bus(3), bus(2).getParent());
    assertSame(bus(1), bus(3).getParent());
    assertEquals(List.of(0.25, 0.95), List.of(bus(2).getResistanceOhm(), bus(2).getMinVoltage()));
  }

  @Test
  void batteriesAndReinforcementsAreKnownByTheirHeaders() throws IOException {
    merge("Site,Name,Kind,Power (kW),Round-trip efficiency\nQuay,Van,existing,11,90%\n");
    Battery van = quay().getBatteries().get(2);
    assertEquals(List.of(11.0, 0.9), List.of(van.getCapacityKw(), van.getEfficiency()));
    merge("Bus,Name,Added rating (kW)\n007,Second,250\n");
    assertEquals(250, bus(0).getReinforcements().get(0).getCapacityKw());
  }

  @Test
  void pruningSaysWhatGoesAlongAndLeavesNothingDangling() throws IOException {
    assertRefused(() -> tried(write("a.csv", "ID,Fed from\nHead,\n"), true), "\"007\", which does");
    tried(write("b.csv", "Site,Bus\nYard,Head\n"), true).apply();
    assertWarned("The site \"Quay\" has no row, and takes \"Shed roof\"");
  }

  @Test
  void aMetersRowsAreNoSheetOfBusesOrSites() throws IOException {
    Path file = write("meter.csv", "ID,Site,Bus,Time,kV,kW\n1,Quay,Head,2030-01-01 00:00,11,5\n");
    assertFalse(SheetImport.isIn(TableFile.read(file, Choices.NONE)));
  }

  @Test
  void noProfileTakesTheIdOfABus() {
    assertEquals("007-2", Profiles.freeId(study, "007"));
    assertRefused(() -> Profiles.checkId(study, "Head"), "A bus has the id");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ID,Fed from~Head,007|in a circle",
        "ID,Fed from~Far,Nowhere|Buses, line 2: there is no bus with the ID \"Nowhere\"",
        "ID,Fed from~sun,Head|a profile",
        "ID,Fed from,Rating (kVA)~Head,,630|units are not converted",
        "ID,Fed from,Reactance~Far,Head,2|Buses, line 2: Its branch has an impedance",
        "Bus,Name,Added rating~Gone,Third,5|there is no bus",
        "Site,Name,Kind,Power~Quay,Shed roof,existing,5|a unit"
      })
  void aBadSheetChangesNothing(String sheet, String message) {
    String before = text(study);
    assertRefused(() -> merge(sheet.replace('~', '\n')), message);
    assertEquals(before, text(study));
  }
}

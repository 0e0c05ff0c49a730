package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.CandidateUnit;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.FlexibleLoad;
import org.gridwright.model.study.Study;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.sheets.SheetExport;
import org.gridwright.series.sheets.SheetImport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetsTest extends Samples {
  private Study study;

  @BeforeEach
  void load() throws IOException {
    study = study();
  }

  private SheetImport tried(Path file, boolean prune) throws ImportException {
    return new SheetImport(TableFile.read(file, Choices.NONE), study, prune, Choices.NONE, account);
  }

  private void merge(String text, boolean prune) throws IOException {
    tried(write("sheet.csv", text), prune).apply();
  }

  private Consumer coldStore() {
    return Parties.named(Parties.consumers(study.getDso()), "Cold store").orElseThrow();
  }

  @Test
  void anExportBringsEverythingBack() throws IOException {
    Path file = folder.resolve("harbour.xlsx");
    SheetExport.write(study, file);
    assertFalse(tried(file, true).changesAnything());
    study.getDso().getLargeConsumers().clear();
    study.getDso().getAggregators().get(0).getConsumers().clear();
    study.getDso().getSites().get(0).getUnits().clear();
    tried(file, false).apply();
    assertEquals(text(study()), text(study));
  }

  private static String text(Study study) throws IOException {
    return new String(StudyFiles.toBytes(EcoreUtil.copy(study)), StandardCharsets.UTF_8);
  }

  @Test
  void changesAddsAndMovesByName() throws IOException {
    merge(
        "Our list\nNAME;aggregator;count;tariff;maxDown;Remark\nCold store;Fishers;5;retail;12,5 %;x\nKiosk;;;grid;0,3;\nTotal;;6",
        false);
    assertEquals("Fishers", ((Aggregator) coldStore().eContainer()).getName());
    assertEquals("5 0.125", coldStore().getCount() + " " + coldStore().getMaxDown());
    Consumer kiosk = study.getDso().getLargeConsumers().get(1);
    assertEquals(
        "Kiosk grid 0.3",
        kiosk.getName() + " " + kiosk.getTariff().getId() + " " + kiosk.getMaxDown());
    assertWarned("\"Remark\"");
    assertWarned("\"Fishers\" is new");
  }

  @Test
  void aBlankIsTheDefaultAndAMissingColumnIsKept() throws IOException {
    merge("Aggregator,Name,Count\nTraders,Cold store,\n", false);
    assertEquals(1, coldStore().getCount());
    assertEquals(0.01, coldStore().getDiscomfortRate());
  }

  @Test
  void takesARowOfUnitsUnderTheHeader() throws IOException {
    merge(
        "Aggregator,Name,Count,maxDown,Discomfort,Tariff\n,,-,%,€/kWh,id\nTraders,Cold store,4,15,0.02,GRID\n",
        false);
    assertEquals(
        "4 0.15 0.02 grid",
        "%s %s %s %s"
            .formatted(
                coldStore().getCount(),
                coldStore().getMaxDown(),
                coldStore().getDiscomfortRate(),
                coldStore().getTariff().getId()));
    merge("Aggregator,Name,maxDown (%)\nTraders,Cold store,0.3\n", false);
    assertEquals(0.003, coldStore().getMaxDown());
    assertWarned("0.3 is read as 0.3%");
  }

  @Test
  void matchesNamesHoweverTheirAccentsAreEncoded() throws IOException {
    String parted = Normalizer.normalize("Café <Süd>", Normalizer.Form.NFD);
    merge("Consumer,Name,Scale\n" + parted + ",All,4\n", false);
    Consumer cafe = study.getDso().getLargeConsumers().get(0);
    assertEquals(4, cafe.getLoads().get(0).getScale());
    cafe.setName(parted);
    merge("Aggregator,Name,Count\n,Café <Süd>,2\n", false);
    assertEquals(List.of(cafe), study.getDso().getLargeConsumers());
    assertEquals(2, cafe.getCount());
  }

  @Test
  void takesTheHeadersThatTheFirstReleaseWrote() throws IOException {
    merge("Aggregator,Name,Most down,Most up\nTraders,Cold store,30%,40%\n", false);
    assertEquals(List.of(0.3, 0.4), List.of(coldStore().getMaxDown(), coldStore().getMaxUp()));
    merge("Site,Name,Upkeep (EUR/kW/year)\nQuay,Shed roof,12\n", false);
    assertEquals(12, study.getDso().getSites().get(0).getUnits().get(0).getUpkeepPerKwYear());
  }

  @Test
  void changesAKindAndKeepsWhatBothHave() throws IOException {
    merge("Consumer,Name,Kind\nCold store,Chillers,flexible\n", false);
    FlexibleLoad load = (FlexibleLoad) coldStore().getLoads().get(0);
    assertEquals(List.of(1.234, 0.5), List.of(load.getScale(), load.getMaxUp()));
  }

  @Test
  void removesOnlyWhenTold() throws IOException {
    String text = "Site,Name,earliestOrder\nQuay,Shed roof,2030-06-01\n";
    merge(text, false);
    assertEquals(2, study.getDso().getSites().get(0).getUnits().size());
    merge(text, true);
    assertEquals(1, study.getDso().getSites().get(0).getUnits().size());
    assertEquals(
        "2030-06",
        ((CandidateUnit) study.getDso().getSites().get(0).getUnits().get(0)).getEarliestOrder());
    assertEquals(2, coldStore().getLoads().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Site,Name,Capacity (MW)~Quay,Shed roof,2|units are not converted",
        "Site,Name,Capacity~Quay,Shed roof,2 MW|wrong unit",
        "Site,Name,Capacity~,,MW~Quay,Shed roof,2|Units, line 2",
        "Site,Name,Capital cost~,,USD/kW~Quay,Shed roof,2|units are not converted",
        "Site,Name,Capacity~Quay,Shed roof,5~Quay,=1+1,-3|Units, line 3",
        "Site,Name,Capacity~Quay,Shed roof,#REF!|line 2",
        "Site,Name,Output~Quay,Shed roof,moon|no profile \"moon\"",
        "Site,Name,Kind~Quay,Mast,|the kind must be one of",
        "Aggregator,Name,Count~Traders,Cold store,2.5|whole number",
        "Aggregator,Name,Count~Traders,Cold store,2~,Cold store,3|has a row above",
        "Consumer,Name,Kind~Nobody,Pump,flexible|no consumer \"Nobody\""
      })
  void aBadSheetChangesNothing(String text, String message) throws IOException {
    byte[] before = StudyFiles.toBytes(study);
    assertRefused(() -> merge(text.replace('~', '\n'), false), message);
    assertArrayEquals(before, StudyFiles.toBytes(study));
  }
}

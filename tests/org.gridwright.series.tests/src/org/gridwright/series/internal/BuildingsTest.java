package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.gridwright.model.Finding;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Study;
import org.gridwright.series.buildings.BuildingFiles;
import org.gridwright.series.buildings.BuildingImport;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.profile.Conversion;
import org.junit.jupiter.api.Test;

class BuildingsTest extends Samples {
  private static final List<String> METERS =
      List.of(
          "Gas:Facility",
          "Heating:Gas",
          "Heating:Electricity",
          "Cooling:Electricity",
          "HVACFan:Fans:Electricity",
          "Electricity:HVAC",
          "Fans:Electricity",
          "General:InteriorLights:Electricity",
          "General:ExteriorLights:Electricity",
          "Appl:InteriorEquipment:Electricity",
          "Electricity:Facility");

  private Path building(String name, double total) throws IOException {
    String header =
        "Date/Time,"
            + String.join(" [kW](Hourly),", METERS)
            + " [kW](Hourly),Electricity:Facility [kW](Monthly)\n";
    return write(
        name,
        header
            + lines(
                8760,
                i ->
                    format(LocalDate.ofYearDay(2001, i / 24 + 1), " MM/dd  ")
                        + (i % 24 + 1)
                        + ":00:00,50,40,0,8,1.5,10,2,3,1,5,"
                        + total));
  }

  private Object add(Study study, Path path, String folderName, String... options)
      throws ImportException {
    Choices choices = choices(options);
    return new BuildingImport(
            study,
            BuildingFiles.read(List.of(path), Conversion.Target.of(study), choices, account),
            folderName,
            choices,
            account)
        .apply();
  }

  private static List<String> loads(Consumer consumer) {
    return consumer.getLoads().stream()
        .map(
            load ->
                load.getName()
                    + " "
                    + load.eClass().getName()
                    + " "
                    + load.getProfile().getValues()[8759])
        .toList();
  }

  @Test
  void aUseThatStartsLateHasGapsAndKeepsTheYear() throws IOException {
    String text = Files.readString(building("Late.csv", 25));
    Path file = write("Late.csv", text.replaceAll("( 01/.*,50,40,0,)8", "$1"));
    assertRefused(() -> add(study(), file, null), "744 intervals", "--fill");
    Consumer consumer = (Consumer) add(study(), file, null, "fill=zero");
    double[] cooling = consumer.getLoads().get(0).getProfile().getValues();
    assertEquals(List.of(0.0, 8.0), List.of(cooling[743], cooling[744]));
  }

  @Test
  void countsEachUseOnceAndKeepsTheRest() throws IOException {
    Study study = study();
    Consumer consumer = (Consumer) add(study, building("Bakery.csv", 25), null, "count=4");
    assertEquals(
        List.of(
            "Cooling ThermostaticLoad 8.0",
            "Fans FlexibleLoad 2.0",
            "Lights NonDeferrableLoad 4.0",
            "Appliances UninterruptibleLoad 5.0",
            "Other NonDeferrableLoad 6.0"),
        loads(consumer));
    assertEquals(
        "Bakery 4 retail",
        consumer.getName() + " " + consumer.getCount() + " " + consumer.getTariff().getId());
    assertEquals(study.getDso().getAggregators().get(0), consumer.eContainer());
    assertFalse(Validator.validate(study).stream().anyMatch(Finding::isError));
    assertRefused(() -> add(study, folder.resolve("Bakery.csv"), null), "already", "--name");
  }

  @Test
  void aYearThatASpreadsheetAddedNeedsNoZone() throws IOException {
    Path file = building("Bakery.csv", 25);
    List<String> expected = loads((Consumer) add(study(), file, null));
    Files.writeString(file, Files.readString(file).replace("  ", "/2026 "));
    assertEquals(expected, loads((Consumer) add(study(), file, null)));
  }

  @Test
  void neverExceedsTheTotal() throws IOException {
    Consumer consumer = (Consumer) add(study(), building("Bakery.csv", 9.5), null);
    assertEquals(
        9.5,
        consumer.getLoads().stream().mapToDouble(load -> load.getProfile().getValues()[0]).sum());
    assertWarned("more than the total");
  }

  @Test
  void aFolderBecomesAnAggregator() throws IOException {
    building("ref_town_Inn_v2.csv", 20);
    building("ref_town_School_v2.csv", 30);
    write("readme.txt", "Two buildings");
    Study study = study();
    Aggregator aggregator = (Aggregator) add(study, folder, "Town");
    assertEquals("Town wholesale", aggregator.getName() + " " + aggregator.getTariff().getId());
    assertEquals(
        List.of("Inn", "School"),
        aggregator.getConsumers().stream().map(Consumer::getName).toList());
    assertWarned("readme.txt");
    assertFalse(Validator.validate(study).stream().anyMatch(Finding::isError));
  }
}

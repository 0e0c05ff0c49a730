package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.util.List;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.Placement;
import org.gridwright.series.profile.Profiles;
import org.junit.jupiter.api.Test;

class PlacementTest extends Samples {
  private static List<String> labels(Study study, Unit.Kind kind) {
    return Placement.offered(study, kind).stream().map(Placement::label).toList();
  }

  private static Profile place(Study study, String label, String unit) {
    Placement placement = Placement.offered(study, null).get(labels(study, null).indexOf(label));
    return placement.apply(
        new Conversion.Result(values(24), unit, null), study, placement.replacedId().orElse("new"));
  }

  @Test
  void offersOnlyWhatTheUnitSuits() throws IOException {
    assertEquals(
        List.of(
            "2 tariffs, in place of \"retail\"",
            "Grid tariff, in place of \"grid\"",
            "Export tariff",
            "Tariff of the aggregator Traders, in place of \"wholesale\"",
            "Tariff of Cold store",
            "Tariff of Café <Süd>",
            "Nothing yet"),
        labels(study(), Unit.Kind.PRICE));
    assertEquals(
        List.of(
            "2 outputs, in place of \"sun\"",
            "Output of Shed roof",
            "Output of =1+1",
            "Nothing yet"),
        labels(study(), Unit.Kind.SHARE));
  }

  @Test
  void emissionsAreConvertedAndOfferedForTheGridAlone() throws IOException {
    String rows = lines(24, hour -> "2030-01-01T%02d:00+01:00,412".formatted(hour));
    for (String header : List.of("Intensity gCO₂eq/kWh (direct)", "CO2 [kg/MWh]")) {
      assertEquals(0.412, profile(write("co2.csv", "Time," + header + "\n" + rows), "+01:00")[0]);
    }
    assertEquals(List.of("Grid emissions", "Nothing yet"), labels(study(), Unit.Kind.EMISSIONS));
  }

  @Test
  void aFirstFullYearBringsEnoughTypicalDaysAndSaysSo() throws IOException {
    Study study = study();
    assertEquals(1, typicalDaysWith(study, "day", 24));
    assertEquals(List.of(), account.notes());
    assertEquals(DayGroups.ENOUGH, typicalDaysWith(study, "first", 8784));
    study.getHorizon().setTypicalDays(1);
    assertEquals(1, typicalDaysWith(study, "second", 8760));
    Study chosen = study();
    chosen.getHorizon().setTypicalDays(3);
    assertEquals(3, typicalDaysWith(chosen, "first", 8760));
    assertEquals(List.of(DayGroups.NOTICE), account.notes());
  }

  private int typicalDaysWith(Study study, String id, int length) {
    Profiles.announceDays(study, values(length), account);
    Placement.NOWHERE.apply(new Conversion.Result(values(length), "kW", null), study, id);
    return study.getHorizon().getTypicalDays();
  }

  @Test
  void putsTheProfileToUse() throws IOException {
    Study study = study();
    Consumer cafe = study.getDso().getLargeConsumers().get(0);
    Profile meter = place(study, "Load \"All\" of Café <Süd>", "kW");
    assertSame(meter, cafe.getLoads().get(0).getProfile());
    assertEquals(1, cafe.getLoads().get(0).getScale());
    assertSame(place(study, "A new load of Café <Süd>", "kW"), cafe.getLoads().get(1).getProfile());
    place(study, "2 tariffs, in place of \"retail\"", "EUR/kWh");
    assertArrayEquals(values(24), cafe.getTariff().getValues());
  }
}

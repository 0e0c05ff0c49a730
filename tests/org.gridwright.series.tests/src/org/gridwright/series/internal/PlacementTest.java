package org.gridwright.series.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.util.List;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.Unit;
import org.gridwright.series.profile.Conversion;
import org.gridwright.series.profile.Placement;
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

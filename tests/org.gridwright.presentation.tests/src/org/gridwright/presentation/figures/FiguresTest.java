package org.gridwright.presentation.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.study.Program;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.plan.Status;
import org.gridwright.presentation.Activity;
import org.gridwright.presentation.PaperTown;
import org.gridwright.presentation.Period;
import org.gridwright.presentation.Results;
import org.gridwright.presentation.diagram.Captions;
import org.gridwright.presentation.overlay.Overlay;
import org.gridwright.presentation.sheet.BuildOut;
import org.gridwright.presentation.sheet.Events;
import org.gridwright.presentation.sheet.Focus;
import org.gridwright.presentation.sheet.Sheet;
import org.gridwright.presentation.sheet.Stakeholders;
import org.gridwright.presentation.sheet.Summary;
import org.gridwright.presentation.sheet.TypicalDay;
import org.junit.jupiter.api.Test;

/** No figure claims more, or less, than it is. */
class FiguresTest {
  private final PaperTown town = new PaperTown();

  @Test
  void anUnusedProgramHalvesTheParticipationRateButNotTheTimeCalled() {
    Program evening = PaperTown.find(town.study, "Evening", Program.class);
    Program unused = EcoreUtil.copy(evening);
    unused.setName("Unused");
    town.study.getDso().getAggregators().get(0).getPrograms().add(unused);
    Results results = PaperTown.audited(town.study, town.results.solution().plan());

    // One step in four on February's 28 days, of the horizon's 59.
    double share = 28.0 / 4 / 59;
    Activity all = results.demand().activity(Period.HORIZON);
    assertEquals(share / 2, all.participationRate(), 1e-12);
    assertEquals(share, all.timeCalled(), 1e-12);
    assertEquals(share, TimeCalled.of(results.solution()), 1e-12);
    assertEquals(
        0.25,
        results
            .demand()
            .activity(results.problem().consumers().get(0), PaperTown.FEBRUARY)
            .timeCalled(),
        1e-12);
  }

  @Test
  void aStoppedPlanIsMarkedWhereverItIsShown() {
    Solution solved = town.results.solution();
    assertEquals(Optional.empty(), Proof.caveat(solved, PaperTown.FORMATS));
    Results stopped =
        Results.of(
            new Solution(
                solved.problem(),
                Status.FEASIBLE,
                solved.plan(),
                solved.figures(),
                Double.NEGATIVE_INFINITY,
                "",
                ""));
    assertEquals(
        Optional.of("Provisional: the solve stopped early, with no bound on the best possible."),
        Proof.caveat(stopped.solution(), PaperTown.FORMATS));
    assertEquals("Provisional", Captions.totals(stopped, PaperTown.FORMATS).get(0).label());
    assertFalse(Overlay.all().isEmpty());
    for (Overlay overlay : Overlay.all()) {
      assertTrue(
          overlay
              .read(stopped, Period.HORIZON, PaperTown.FORMATS)
              .legend()
              .orElseThrow()
              .scope()
              .endsWith("provisional"));
    }
    Focus focus = new Focus(stopped, List.of(), Period.HORIZON, PaperTown.FORMATS);
    for (Sheet sheet :
        List.of(
            Summary.of(focus),
            BuildOut.of(focus),
            TypicalDay.of(focus),
            Stakeholders.of(focus),
            Events.of(focus))) {
      String title = ((Sheet.Filled) sheet).chart().title();
      assertTrue(title.contains("provisional"), title);
    }
  }
}

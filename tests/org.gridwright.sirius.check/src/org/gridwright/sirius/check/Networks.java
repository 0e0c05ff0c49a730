package org.gridwright.sirius.check;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Study;
import org.gridwright.planning.plan.Solution;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.Template;

/** The valley's network diagram, and a feeder that is long enough to be folded. */
final class Networks {
  private static final int LONG_FEEDER = 60;

  private Networks() {}

  static void check(Project project) {
    Check.step("valley: the network diagram", () -> shown(project));
    Tables.checkWithBuses(project);
    Tools.checkNetwork(project);
    Check.step("valley: solve", () -> solve(project));
    Check.step("valley: each result tab opens", () -> Solving.tabs(project));
    Check.step("valley: a long feeder is folded, and unfolds", () -> folded(project));
    Check.step("valley: the project closes", project::close);
  }

  static void tidy() {
    Looks.soon(
        () -> {
          new Drawing().isApart();
          new Drawing().isRouted();
          new Drawing().isSingleLine();
        });
  }

  private static void shown(Project project) {
    Ui.choose("Show Network");
    tidy();
    new Drawing().isInView();
    for (Bus bus : project.study().getDso().getBuses()) {
      Check.contains(Project.view(project.network(), "Bus", bus).getName(), bus.getName());
    }
    Ui.screenshot("valley-unsolved");
  }

  private static void solve(Project project) throws IOException {
    Solution solution = Solving.solved(project, "wires-only");
    for (Reinforcement each : Elements.all(project.study(), Reinforcement.class)) {
      Check.contains(
          Project.view(project.network(), "Reinforcement", each).getName(),
          Solving.orderOf(each, solution, Formats.of(project.study())));
    }
    tidy();
    Ui.screenshot("valley-solved");
  }

  private static void folded(Project project) throws Exception {
    Study study = project.study();
    int buses = study.getDso().getBuses().size();
    Command grow =
        new RecordingCommand(project.session().getTransactionalEditingDomain()) {
          @Override
          protected void doExecute() {
            EObject end = null;
            for (int i = 0; i < LONG_FEEDER; i++) {
              end = Template.BUS.addTo(study, end);
            }
          }
        };
    project.tryOut(
        grow,
        () -> {
          tidy();
          Bus second = study.getDso().getBuses().get(buses + 1);
          DDiagramElement fold = Project.view(project.network(), "Fold", second);
          Check.equal(LONG_FEEDER - 1 + " buses", fold.getName());
          Ui.screenshot("folded");
          new Drawing().doubleClick(fold);
          Ui.await(
              "every branch", () -> project.network().getEdges().size() == buses + LONG_FEEDER);
          tidy();
          Ui.rest();
          Check.equal(List.of(), new Drawing().selected());
        });
    tidy();
    Check.equal(buses, project.network().getEdges().size());
  }
}

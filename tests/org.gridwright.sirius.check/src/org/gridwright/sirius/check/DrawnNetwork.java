package org.gridwright.sirius.check;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.business.api.dialect.command.DeleteRepresentationCommand;
import org.eclipse.sirius.business.api.query.DRepresentationQuery;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.viewpoint.RGBValues;
import org.eclipse.swt.widgets.Scale;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Unit;
import org.gridwright.planning.network.NetworkDay;
import org.gridwright.planning.plan.Solution;
import org.gridwright.planning.problem.Problem;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.editing.Elements;

/** Draws a network into the village with the tools, solves it, and undoes it all. */
final class DrawnNetwork {
  private static final double RATING_KW = 0.95 * 160;
  private static final double SHORT_CIRCUIT_VOLTAGE = 0.04;

  private final Project project;
  private final Dso dso;
  private final Consumer houses;
  private final Site roofs;
  private Solution solution;

  private DrawnNetwork(Project project) {
    this.project = project;
    dso = project.study().getDso();
    houses =
        Elements.all(dso, Consumer.class).stream()
            .filter(it -> it.getName().equals("Houses"))
            .findAny()
            .orElseThrow();
    roofs = dso.getSites().get(0);
  }

  static void check(Project project) {
    DrawnNetwork network = new DrawnNetwork(project);
    Check.step("a project without a network diagram gains one", network::gained);
    String before = project.text();
    project.stack().flush();
    Check.step("three buses are added, and a branch is drawn", network::buses);
    Check.step("a branch is reconnected", network::reconnected);
    Check.step("a circle is refused with its reason", network::circle);
    Check.step("a consumer and a site are dropped on buses", network::hung);
    Check.step("a branch is given as a transformer, and reinforced", network::reinforced);
    Check.step("the drawn network is solved", network::solve);
    Check.step("loading and voltage are the plan's, month by month", network::flows);
    Check.step("so are reinforcements, capacity and participation", network::otherLayers);
    Check.step("Undo takes the whole network back", () -> network.undone(before));
  }

  private Bus bus(int index) {
    return dso.getBuses().get(index);
  }

  private DDiagramElement view(String mapping, EObject element) {
    return Project.view(project.network(), mapping, element);
  }

  /** Checks the study and the lines alike. */
  private void areFedFrom(EObject... places) {
    Networks.tidy();
    Check.equal(places.length, project.network().getEdges().size());
    for (int i = 0; i < places.length; i++) {
      Check.equal(places[i] == dso ? null : places[i], bus(i).getParent());
      DEdge branch = (DEdge) view("Branch", bus(i));
      Check.equal(places[i], ((DDiagramElement) branch.getSourceNode()).getTarget());
    }
  }

  private void gained() {
    project.open("SystemDiagram");
    project.run(
        new DeleteRepresentationCommand(
            project.session(),
            Set.of(new DRepresentationQuery(project.network()).getRepresentationDescriptor())));
    Ui.choose("Show Network");
    Networks.tidy();
    Check.equal("Grid", view("GridBus", dso).getName());
  }

  private void buses() {
    new Drawing().click("Bus", view("GridBar", dso));
    areFedFrom(dso);
    new Drawing().click("Bus", view("BusBar", bus(0)));
    areFedFrom(dso, bus(0));
    new Drawing().click("Bus", view("Bus", bus(0)));
    areFedFrom(dso, bus(0), bus(0));
    new Drawing().connect("Branch", view("BusBar", bus(1)), view("Bus", bus(2)));
    areFedFrom(dso, bus(0), bus(1));
  }

  private void reconnected() throws Exception {
    project.tryOut(
        () -> new Drawing().reconnect(view("Branch", bus(2)), view("GridBar", dso)),
        () -> areFedFrom(dso, bus(0), dso));
    areFedFrom(dso, bus(0), bus(1));
  }

  private void circle() {
    Command last = project.stack().getUndoCommand();
    new Drawing().connect("Branch", view("BusBar", bus(2)), view("BusBar", bus(0)));
    Check.expectComplaint("bus-1 → bus-2 → bus-3");
    areFedFrom(dso, bus(0), bus(1));
    new Drawing().reconnect(view("Branch", bus(1)), view("BusBar", bus(2)));
    Check.expectComplaint("bus-2 → bus-3");
    areFedFrom(dso, bus(0), bus(1));
    Check.that(last == project.stack().getUndoCommand(), "a refusal is a step of Undo");
  }

  private void hung() {
    // The grid connection has so many consumers that they share a row.
    new Drawing().doubleClick(view("FoldedRows", dso.getLargeConsumers().get(0)));
    Networks.tidy();
    project.run(Tools.drop(project, view("Connected", houses), view("Bus", bus(1))));
    Networks.tidy();
    project.run(Tools.drop(project, view("Connected", roofs), view("Bus", bus(2))));
    Networks.tidy();
    Check.equal(List.of(bus(1), bus(2)), Arrays.asList(houses.getBus(), roofs.getBus()));
    Check.equal(view("Bus", bus(1)), view("Connected", houses).eContainer());
    Check.equal(view("Bus", bus(2)), view("Connected", roofs).eContainer());
  }

  private void reinforced() {
    Command last = project.stack().getUndoCommand();
    Ui.answer(
        () -> new Drawing().doubleClick(view("Branch", bus(0))),
        dialog -> Ui.push(dialog, "Cancel"));
    Check.that(last == project.stack().getUndoCommand(), "a cancelled dialog is a step of Undo");
    Ui.answer(
        () -> new Drawing().doubleClick(view("Branch", bus(0))),
        dialog -> {
          Ui.push(dialog, "Transformer");
          Ui.fill(dialog, "Rated power", "160");
          Ui.fill(dialog, "Short-circuit voltage", "4");
          Ui.push(dialog, "OK");
        });
    Check.that(Math.abs(bus(0).getRatingKw() - RATING_KW) < 0.01, "rated " + bus(0).getRatingKw());
    Networks.tidy();
    new Drawing().click("Reinforcement", view("Bus", bus(0)));
    project.run(project.set(reinforcement(), "leadMonths", 0));
    Check.contains(view("Reinforcement", reinforcement()).getName(), "+152 kW");
  }

  private Reinforcement reinforcement() {
    return bus(0).getReinforcements().get(0);
  }

  private void solve() throws IOException {
    solution = Solving.solved(project, "paid");
    Networks.tidy();
    Ui.screenshot("drawn-network");
  }

  /** The layers have the AC power flow, which adds the lines' losses to the plan's own figures. */
  private void flows() {
    Scale months = Ui.visible(Ui.shell(), Scale.class).get(0);
    Problem problem = solution.problem();
    Set<String> labels = new HashSet<>();
    for (int month : new int[] {0, 6}) {
      Looks.slide(months, month);
      int first = problem.timeline().firstDay(month);
      List<NetworkDay> days =
          IntStream.range(0, problem.weathers().size())
              .mapToObj(weather -> NetworkDay.of(problem, solution.plan(), weather, first))
              .toList();
      double kw =
          days.stream()
              .flatMapToDouble(day -> Arrays.stream(day.flowKw()[0]).map(Math::abs))
              .max()
              .orElseThrow();
      String loading = view("Branch", bus(0)).getName();
      isNear(100 * kw / days.get(0).ratingKw(0), loading.replaceAll(".* → |%", ""), 2.5);
      labels.add(loading);
      isNear(
          days.stream().flatMapToDouble(DrawnNetwork::voltages).min().orElseThrow(),
          view("BusCaption", bus(2)).getName().replace(" pu", ""),
          0.001);
    }
    Check.equal(2, labels.size());
    Looks.slide(months, months.getMaximum());
    List<RGBValues> colors =
        Stream.of(bus(0), bus(1))
            .map(it -> ((DEdge) view("Branch", it)).getOwnedStyle().getStrokeColor())
            .toList();
    Check.that(!colors.get(0).equals(colors.get(1)), "a full branch has the colour of an idle one");
  }

  /**
   * The last bus's voltage at each step. The plan's linear model leaves out the square of the drop
   * across the transformer, which the exact solution for one branch puts back.
   */
  private static DoubleStream voltages(NetworkDay day) {
    return IntStream.range(0, day.voltage()[2].length)
        .mapToDouble(
            step -> {
              double linear = Math.pow(day.voltage()[2][step], 2);
              double drop = SHORT_CIRCUIT_VOLTAGE * day.flowKw()[0][step] / RATING_KW;
              return Math.sqrt((linear + Math.sqrt(linear * linear - 4 * drop * drop)) / 2);
            });
  }

  private static void isNear(double planned, String shown, double tolerance) {
    Check.that(
        Math.abs(Double.parseDouble(shown) - planned) <= tolerance, shown + " is not " + planned);
  }

  private void otherLayers() {
    Formats formats = Formats.of(project.study());
    project.toggle(project.network(), "reinforcements");
    project.toggle(project.network(), "participation");
    String month = Solving.orderOf(reinforcement(), solution, formats);
    Check.that(!month.equals("not built"), "the plan does not reinforce");
    Check.contains(view("Reinforcement", reinforcement()).getName(), "+152 kW · " + month);
    Check.contains(view("Branch", bus(0)).getName(), "152 kW → 304 kW");
    double built =
        roofs.getUnits().stream()
            .filter(it -> !Solving.orderOf(it, solution, formats).equals("not built"))
            .mapToDouble(Unit::getCapacityKw)
            .sum();
    Check.contains(view("Connected", roofs).getName(), formats.power(built) + " of ");
    Check.contains(
        view("GridBusCaption", dso).getName(),
        formats.percent(solution.figures().participationRate()) + " · ");
    Networks.tidy();
    Ui.screenshot("drawn-network-layers");
  }

  private void undone(String before) {
    while (project.stack().canUndo()) {
      project.stack().undo();
      Ui.settle();
    }
    Check.equal(before, project.text());
    areFedFrom();
    Check.equal(view("GridBus", dso), view("Connected", roofs).eContainer());
  }
}

package org.gridwright.series.networks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.Finding;
import org.gridwright.model.Limits;
import org.gridwright.model.Validator;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Study;
import org.gridwright.network.Network;
import org.gridwright.network.radial.PowerFlow;
import org.gridwright.network.radial.Reduction;
import org.gridwright.network.radial.Topology;
import org.gridwright.network.radial.Warnings;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Remark;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.internal.Parties;
import org.gridwright.series.internal.consumers.Enrolment;
import org.gridwright.series.profile.Profiles;

/** A network that is ready to be added to a study. Only {@link #apply} changes the study. */
public final class NetworkImport {
  /** Stands for the file's own power in every step, where a profile is asked for. */
  public static final String CONSTANT = "constant";

  private final Study study;
  private final Dso dso;
  private final NewBuses buses;
  private final Connections connections;
  private Enrolment enrolment;

  /**
   * Tries the network on a copy of the study, and refuses it if it would bring an error.
   *
   * @param topology from {@link Openings}
   */
  public static NetworkImport of(
      Study study, Topology topology, String fileName, Choices choices, Account account)
      throws ImportException {
    NetworkImport addition = new NetworkImport(study, topology, fileName, choices, account);
    Study copy = EcoreUtil.copy(study);
    Set<String> known = errors(copy).map(Finding::message).collect(Collectors.toSet());
    new NetworkImport(copy, topology, fileName, choices, new Account()).apply();
    checkSize(copy);
    List<Finding> added = errors(copy).filter(error -> !known.contains(error.message())).toList();
    if (!added.isEmpty()) {
      Finding first = added.get(0);
      throw new ImportException(
          "It would bring %s into the study.\n%s: %s %s"
              .formatted(
                  Words.count(added.size(), "error"),
                  first.path(),
                  first.message(),
                  first.remedy()));
    }
    return addition;
  }

  private static Stream<Finding> errors(Study study) {
    return Validator.validate(study).stream().filter(Finding::isError);
  }

  /** A study with more elements could be saved, but not opened again. */
  private static void checkSize(Study study) throws ImportException {
    long elements = 1;
    for (var all = study.eAllContents(); all.hasNext(); all.next()) {
      elements++;
    }
    if (elements > Limits.ELEMENTS) {
      throw new ImportException(
          "A study may have " + Words.count(Limits.ELEMENTS, "element") + " at most.");
    }
  }

  private NetworkImport(
      Study study, Topology topology, String fileName, Choices choices, Account account)
      throws ImportException {
    this.study = study;
    dso = Parties.dso(study);
    refuseRings(topology);
    Warnings.of(topology).forEach(account::warn);
    if (!dso.getBuses().isEmpty()) {
      account.warn(
          "The study has buses already. They stay, with their loads, beside the new ones.");
    }
    FreeNames ids =
        new FreeNames(
            Stream.concat(Profiles.ids(study).stream(), dso.getBuses().stream().map(Bus::getId)),
            "%s-%d");
    Reduction reduction = new Reduction(topology);
    buses = new NewBuses(topology, reduction, dso.getSourceVoltage(), ids, fileName);
    buses.limitVoltages(choices, account);
    buses.tell(account);
    connections = new Connections(study, buses, ids);
    connect(topology, reduction, choices, account);
    compare(reduction, account);
  }

  private static void refuseRings(Topology topology) throws ImportException {
    List<Remark> rings =
        new ArrayList<>(Warnings.ofRings(topology).stream().map(Remark::of).toList());
    if (!rings.isEmpty()) {
      rings.set(0, new Remark(rings.get(0).text(), Setting.OPEN, "BRANCH, or " + Openings.AUTO));
      throw new ImportException(rings);
    }
  }

  private void connect(Topology topology, Reduction reduction, Choices choices, Account account)
      throws ImportException {
    List<String> idle = new ArrayList<>();
    List<Network.Load> loads = kept(reduction.loads(), load -> load.kw() != 0, idle);
    List<Network.Load> drawing = loads.stream().filter(load -> load.kw() > 0).toList();
    if (!drawing.isEmpty()) {
      enrolment = new Enrolment(study, null, "Network", choices, account);
      connections.addLoads(drawing, enrolment, choices, account);
    }
    connections.addGenerators(
        kept(reduction.generators(), unit -> unit.kw() > 0 || unit.capacityKw() > 0, idle),
        choices,
        account);
    loads.stream().filter(load -> load.kw() < 0).forEach(connections::addNegativeLoad);
    kept(
            topology.energised(topology.network().storage()),
            battery -> battery.capacityKw() > 0,
            idle)
        .forEach(connections::addBattery);
    if (!idle.isEmpty()) {
      account.warn("These have no power, so they are left out: " + Warnings.list(idle));
    }
  }

  private static <T extends Network.AtBus> List<T> kept(
      List<T> all, Predicate<T> keep, List<String> others) {
    all.stream().filter(keep.negate()).forEach(element -> others.add(element.name()));
    return all.stream().filter(keep).toList();
  }

  /** Shows what the things that a study cannot hold amount to. */
  private static void compare(Reduction reduction, Account account) {
    Optional<PowerFlow> reduced = reduction.reduced();
    if (reduced.isEmpty()) {
      account.warn(
          "At the file's loads the power flow does not converge. They may be more than the"
              + " network can carry, as they are when kW are taken for MW.");
      return;
    }
    String own = figures(reduced.get());
    String file = reduction.original().map(NetworkImport::figures).orElse("no power flow");
    account.note(
        "At the file's loads and generation the study has %s, %s."
            .formatted(own, own.equals(file) ? "as the file has" : "and the file has " + file));
  }

  private static String figures(PowerFlow flow) {
    return "losses of %s kW and a lowest voltage of %s pu"
        .formatted(Words.figure(flow.lossesKw()), Words.figure(flow.minVoltage()));
  }

  /** Says what will be added, such as {@code 5 buses, 1 unit and 3 consumers of "Homes", …}. */
  public String summary() {
    int count = buses.all().size();
    List<String> parts =
        new ArrayList<>(List.of(count == 1 ? "1 bus" : Words.figure(count) + " buses"));
    int units = connections.sites().stream().mapToInt(site -> site.getUnits().size()).sum();
    int batteries = connections.sites().stream().mapToInt(site -> site.getBatteries().size()).sum();
    if (units > 0) {
      parts.add(Words.count(units, "unit"));
    }
    if (batteries > 0) {
      parts.add(batteries + (batteries == 1 ? " battery" : " batteries"));
    }
    if (enrolment != null) {
      parts.add(enrolment.summary(connections.consumers().size()));
    }
    String last = parts.remove(parts.size() - 1);
    return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
  }

  /** Adds it all, and returns the first new bus. */
  public EObject apply() {
    study.getProfiles().addAll(connections.profiles());
    dso.getBuses().addAll(buses.all());
    dso.getSites().addAll(connections.sites());
    if (enrolment != null) {
      enrolment.aggregator().getConsumers().addAll(connections.consumers());
    }
    return buses.all().get(0);
  }
}

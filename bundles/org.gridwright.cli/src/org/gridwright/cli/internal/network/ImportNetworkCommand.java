package org.gridwright.cli.internal.network;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.cli.internal.series.Reports;
import org.gridwright.model.StudyFiles;
import org.gridwright.model.study.Study;
import org.gridwright.model.text.Words;
import org.gridwright.network.Network;
import org.gridwright.network.files.NetworkFiles;
import org.gridwright.network.radial.NoPowerFlowException;
import org.gridwright.network.radial.PowerFlow;
import org.gridwright.network.radial.Topology;
import org.gridwright.network.radial.Warnings;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.networks.NetworkImport;
import org.gridwright.series.networks.Openings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads a network file, and says what it holds or puts it into a study. */
@Command(
    name = "import-network",
    sortOptions = false,
    customSynopsis = {
      "gridwright import-network FILE --describe [--open BRANCH]...",
      "       gridwright import-network FILE --into STUDY --profile ID [OPTIONS]"
    },
    description = {
      "Read a network from a MATPOWER case or from pandapower's JSON.",
      "In a study its loads become consumers, and its generators existing units."
    })
public final class ImportNetworkCommand implements Callable<Integer> {
  private static final int POWER_DECIMALS = 4;
  private static final int VOLTAGE_DECIMALS = 6;

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "The .m or .json file.")
  Path file;

  @Option(
      names = "--describe",
      order = 1,
      description =
          "Print its buses and load as JSON and, if it is radial, its losses and lowest voltage.")
  boolean describe;

  @Option(
      names = "--into",
      paramLabel = "STUDY",
      order = 2,
      description = "The study that gets the network.")
  Path into;

  @Option(
      names = "--open",
      paramLabel = "BRANCH",
      order = 3,
      description =
          "Open a branch of a ring, by its name or its buses: \"line 7\", 21-8. auto opens each ring farthest from its source. Repeatable.")
  List<String> open = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "[TEXT=]ID",
      order = 4,
      description =
          "The loads' profile, scaled to peak at the file's power, or constant. With TEXT, only for loads with that in their name. Repeatable.")
  List<String> profiles = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "[TEXT=]ID",
      order = 5,
      description =
          "The same for generators, as a share of capacity. Default: that of the study's solar or wind units, or else constant.")
  List<String> outputs = new ArrayList<>();

  @Option(
      names = "--flexible",
      paramLabel = "SHARE",
      order = 6,
      description = "How much of each load can move within the day. Default: 0.")
  String flexible;

  @Option(
      names = "--aggregator",
      paramLabel = "NAME",
      order = 7,
      description =
          "The consumers' aggregator, which is added if it is new. Default: the study's only one.")
  String aggregator;

  @Option(
      names = "--tariff",
      paramLabel = "ID",
      order = 8,
      description = "The profile that they pay. Default: what most consumers pay.")
  String tariff;

  @Option(
      names = "--min-voltage",
      paramLabel = "PU",
      order = 9,
      description = "Every bus's lowest voltage, per unit. Default: the file's.")
  String minVoltage;

  @Option(
      names = "--max-voltage",
      paramLabel = "PU",
      order = 10,
      description = "Every bus's highest voltage, per unit. Default: the file's.")
  String maxVoltage;

  @Override
  public Integer call() throws IOException {
    if (describe == (into != null)) {
      throw new ParameterException(spec.commandLine(), "Give either --describe or --into STUDY.");
    }
    Choices choices =
        Choices.NONE
            .with(Setting.OPEN, open)
            .with(Setting.PROFILE, profiles)
            .with(Setting.OUTPUT, outputs)
            .with(Setting.FLEXIBLE, flexible)
            .with(Setting.AGGREGATOR, aggregator)
            .with(Setting.TARIFF, tariff)
            .with(Setting.MIN_VOLTAGE, minVoltage)
            .with(Setting.MAX_VOLTAGE, maxVoltage);
    Account account = new Account();
    Topology topology = Openings.of(NetworkFiles.read(file), choices, account);
    if (describe) {
      describe(topology, choices);
    } else {
      add(topology, choices, account);
    }
    return ExitCode.DONE;
  }

  private void add(Topology topology, Choices choices, Account account) throws IOException {
    Study study = StudyFiles.load(into);
    NetworkImport addition =
        NetworkImport.of(study, topology, file.getFileName().toString(), choices, account);
    addition.apply();
    StudyFiles.save(study, into);
    account.note("Added to " + into + ": " + addition.summary() + ".");
    Reports.print(account, spec.commandLine());
  }

  private void describe(Topology topology, Choices choices) throws IOException {
    for (Setting setting : Setting.values()) {
      if (setting != Setting.OPEN && choices.text(setting).isPresent()) {
        throw new ParameterException(spec.commandLine(), "--" + setting.key() + " needs --into.");
      }
    }
    Network network = topology.network();
    Warnings.of(topology).forEach(this::warn);
    Warnings.ofRings(topology).forEach(this::warn);
    List<Network.Load> loads = topology.energised(network.loads());
    long buses =
        topology.energised().stream().filter(bus -> !network.buses().get(bus).auxiliary()).count();

    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject();
      json.name("radial").value(topology.isRadial());
      json.name("buses").value(buses);
      figure(json, "loadKw", loads.stream().mapToDouble(Network.Load::kw).sum(), POWER_DECIMALS);
      figure(
          json, "loadKvar", loads.stream().mapToDouble(Network.Load::kvar).sum(), POWER_DECIMALS);
      if (topology.isRadial()) {
        try {
          PowerFlow flow = PowerFlow.of(topology);
          figure(json, "lossesKw", flow.lossesKw(), POWER_DECIMALS);
          figure(json, "minVoltage", flow.minVoltage(), VOLTAGE_DECIMALS);
        } catch (NoPowerFlowException e) {
          warn(e.getMessage() + " Losses and voltages are left out.");
        }
      }
      json.endObject();
    }
    spec.commandLine().getOut().println(text);
  }

  private static void figure(JsonWriter json, String name, double value, int decimals)
      throws IOException {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    json.name(name).jsonValue(rounded.stripTrailingZeros().toPlainString());
  }

  private void warn(String sentence) {
    PrintWriter err = spec.commandLine().getErr();
    err.println("gridwright: warning: " + Words.printable(sentence));
  }
}

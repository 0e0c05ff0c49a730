package org.gridwright.cli.internal.network;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gridwright.cli.internal.common.ExitCode;
import org.gridwright.model.text.Words;
import org.gridwright.network.Network;
import org.gridwright.network.NetworkFiles;
import org.gridwright.network.radial.NoPowerFlowException;
import org.gridwright.network.radial.PowerFlow;
import org.gridwright.network.radial.Topology;
import org.gridwright.network.radial.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads a network file, and says what it holds. */
@Command(
    name = "import-network",
    description = "Read a network from a MATPOWER case or from pandapower's JSON.")
public final class ImportNetworkCommand implements Callable<Integer> {
  private static final int POWER_DECIMALS = 4;
  private static final int VOLTAGE_DECIMALS = 6;

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "The .m or .json file.")
  Path file;

  @Option(
      names = "--describe",
      required = true,
      description =
          "Print its buses and load as JSON and, if it is radial, its losses and lowest voltage.")
  boolean describe;

  @Override
  public Integer call() throws IOException {
    Network network = NetworkFiles.read(file);
    Topology topology = new Topology(network);
    Warnings.of(topology).forEach(this::warn);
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
    return ExitCode.DONE;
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

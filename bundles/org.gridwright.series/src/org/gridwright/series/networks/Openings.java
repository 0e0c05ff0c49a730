package org.gridwright.series.networks;

import java.util.ArrayList;
import java.util.List;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;
import org.gridwright.network.radial.Switching;
import org.gridwright.network.radial.Topology;
import org.gridwright.network.radial.Warnings;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;

/** Opens the branches that the user names. */
public final class Openings {
  /** Stands for one branch of each ring that is left. */
  public static final String AUTO = "auto";

  private Openings() {}

  /** Returns how the sources reach the buses once those branches are open. */
  public static Topology of(Network network, Choices choices, Account account)
      throws ImportException {
    List<Branch> opened = new ArrayList<>();
    boolean auto = false;
    for (String words : choices.all(Setting.OPEN)) {
      if (words.strip().equalsIgnoreCase(AUTO)) {
        auto = true;
      } else {
        opened.addAll(named(network, words));
      }
    }
    if (auto) {
      opened.addAll(Switching.farthest(Switching.open(network, opened)));
    }
    if (!opened.isEmpty()) {
      account.note("Opened " + String.join(", ", names(opened)) + ".");
    }
    return new Topology(Switching.open(network, opened));
  }

  private static List<Branch> named(Network network, String words) throws ImportException {
    List<List<Branch>> found = Switching.find(network, words);
    if (found.size() == 1) {
      return found.get(0);
    }
    String cause =
        found.isEmpty()
            ? "No branch in service is called %s. The file has %s"
            : "Several branches answer to %s: %s";
    List<Branch> offered =
        found.isEmpty() ? network.branches() : found.stream().flatMap(List::stream).toList();
    throw new ImportException(
        cause.formatted(
            Words.quote(words), offered.isEmpty() ? "none." : Warnings.list(names(offered))),
        Setting.OPEN,
        "BRANCH");
  }

  private static List<String> names(List<Branch> branches) {
    return branches.stream().map(Branch::name).distinct().toList();
  }
}

package org.gridwright.network.radial;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwright.network.Branch;
import org.gridwright.network.Network;

/** Opens branches, as is done to run a meshed network radially. */
public final class Switching {
  private Switching() {}

  /**
   * Returns what a user's words stand for: one branch, or several that run side by side. More than
   * one entry means that the words are ambiguous.
   *
   * @param words a name as the messages give it, the part before its bracket or quotation mark, the
   *     part in quotation marks, or the two buses' keys with a dash between them
   */
  public static List<List<Branch>> find(Network network, String words) {
    String wanted = plain(words);
    List<List<Branch>> groups = List.copyOf(Parallels.groups(network));
    List<List<Branch>> whole =
        groups.stream()
            .filter(group -> plain(Parallels.equivalent(group).name()).equals(wanted))
            .toList();
    return whole.isEmpty()
        ? groups.stream()
            .map(group -> group.stream().filter(one -> answers(network, one, wanted)).toList())
            .filter(group -> !group.isEmpty())
            .toList()
        : whole;
  }

  private static boolean answers(Network network, Branch branch, String wanted) {
    String name = plain(branch.name());
    String from = plain(network.buses().get(branch.from()).id());
    String to = plain(network.buses().get(branch.to()).id());
    return name.startsWith(wanted + " (")
        || name.startsWith(wanted + " \"")
        || name.contains(" \"" + wanted + "\"")
        || Stream.of(name, from + "-" + to, to + "-" + from).anyMatch(wanted::equals);
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT).replace('–', '-').replaceAll("\\s+", " ");
  }

  /** Returns branches whose opening leaves no ring: in each, the one farthest from a source. */
  public static List<Branch> farthest(Network network) {
    Set<Branch> chords = new HashSet<>(new Topology(network).chords());
    return Parallels.groups(network).stream()
        .filter(group -> chords.contains(Parallels.equivalent(group)))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns a network without some of its branches. */
  public static Network open(Network network, List<Branch> opened) {
    Set<Branch> gone = new HashSet<>(opened);
    return new Network(
        network.name(),
        network.buses(),
        network.branches().stream().filter(branch -> !gone.contains(branch)).toList(),
        network.sources(),
        network.loads(),
        network.generators(),
        network.storage(),
        network.shunts(),
        network.warnings());
  }
}

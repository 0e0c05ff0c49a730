package org.gridwright.model.internal.plugins;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.gridwright.model.text.Words;

/** Why plug-ins were left out, each reason once. */
public final class PluginFaults {
  /** The launcher runs before any bundle, and leaves a line here for each jar that it refused. */
  private static final String FROM_LAUNCHER = "gridwright.plugin.faults";

  private static final Set<String> NOTED = new CopyOnWriteArraySet<>();

  private PluginFaults() {}

  /** Returns the faults in the order in which they were found. */
  public static List<String> all() {
    return Stream.concat(System.getProperty(FROM_LAUNCHER, "").lines(), NOTED.stream()).toList();
  }

  /** Tells whether the fault is new. */
  static boolean note(String sentence) {
    return NOTED.add(Words.printable(sentence));
  }
}

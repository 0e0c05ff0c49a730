package org.gridwright.model.internal.xmi;

import static org.gridwright.model.text.Words.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.gridwright.model.Extensions;
import org.gridwright.model.internal.plugins.Packages;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.text.Words;

/**
 * The plug-ins that one file needs. A namespace alone tells people little, so the file names each
 * in a processing instruction, which other readers of XMI pass over.
 */
final class PluginNames {
  static final String INSTRUCTION = "gridwright-plugin";

  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Optional<EPackage>> packages = new HashMap<>();

  /** Returns the instruction for a package, if an installed plug-in provides it. */
  static Optional<String> instruction(EPackage home) {
    return home == StudyPackage.eINSTANCE
        ? Optional.empty()
        : Packages.find(home.getNsURI())
            .map(plugin -> Words.printable(plugin.uri() + " " + plugin.name()).replace("?>", "? >"))
            .map(text -> "<?" + INSTRUCTION + " " + text + "?>");
  }

  /** Names the plug-in whose class has thrown. */
  static String blame(EClass type, Throwable failure) {
    Optional<Object> provider =
        Packages.find(type.getEPackage().getNsURI()).map(Packages.Installed::provider);
    return Extensions.blame(provider.orElse(type.getEPackage()), failure);
  }

  void read(String instruction) {
    String[] parts = instruction.strip().split("\\s+", 2);
    if (parts.length == 2) {
      names.put(parts[0], parts[1]);
    }
  }

  boolean wasAskedFor(String uri) {
    return packages.containsKey(uri);
  }

  Optional<EPackage> find(String uri) {
    return uri.equals(StudyPackage.eNS_URI)
        ? Optional.of(StudyPackage.eINSTANCE)
        : packages.computeIfAbsent(uri, u -> Packages.find(u).map(Packages.Installed::ePackage));
  }

  String whyMissing(String type, String uri) {
    String plugin = names.containsKey(uri) ? quote(names.get(uri)) + ", which" : "that";
    String remedy =
        Extensions.faults().isEmpty()
            ? "Install that plug-in."
            : "Install or mend that plug-in. " + String.join(" ", Extensions.faults());
    return "The type %s needs the plug-in %s defines \"%s\". %s"
        .formatted(quote(type), plugin, Words.printable(uri), remedy);
  }
}

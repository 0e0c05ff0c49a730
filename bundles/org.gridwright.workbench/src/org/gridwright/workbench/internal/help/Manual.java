package org.gridwright.workbench.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.StudyPackage;

/** The pages that the build has made of the docs. They lie in this bundle, and need no network. */
public final class Manual {
  private static final String FOLDER = "/manual/";

  private Manual() {}

  /** Returns the page, with its anchor, for a pane and for what is selected, which may be null. */
  public static String pageFor(String pane, EObject selected) {
    return switch (pane) {
      case "", "welcome" -> "tutorial.html";
      case "diagram" -> "workbench.html#drawing";
      case "network" -> "network-diagram.html";
      case "consumers" -> "workbench.html#the-consumer-table";
      case "profiles" -> "workbench.html#profiles";
      case "compare" -> "comparing.html";
      case "sweep" -> "sweeps.html";
      case "solver" -> "solving.html";
      case "problems" -> "study-file.html#validation";
      case "result.money", "result.not-built", "result.energy" -> "money.html";
      case "result.days" -> "results.html#the-days";
      case "result.network" -> "network-results.html";
      case "result.why" -> "why.html";
      case "result.replay" -> "replay.html";
      case "properties", "study" ->
          selected != null && selected.eClass().getEPackage() == StudyPackage.eINSTANCE
              ? "study-file.html#" + selected.eClass().getName().toLowerCase(Locale.ROOT)
              : "workbench.html#values";
      default -> "results.html";
    };
  }

  /** Returns the page for a dialog, by its title. */
  public static String pageForDialog(String title) {
    String words = title.toLowerCase(Locale.ROOT);
    return Stream.of(
            Map.entry("transformer", "network-diagram.html#lines-and-transformers"),
            Map.entry("connect", "network-diagram.html#drawing"),
            Map.entry("buildings", "buildings.html"),
            Map.entry("consumers and units", "spreadsheets.html"),
            Map.entry("network", "network-files.html"),
            Map.entry("import", "importing.html"),
            Map.entry("solver", "solving.html"),
            Map.entry("plan", "plan-files.html#replacing-a-plan"))
        .filter(topic -> words.contains(topic.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("workbench.html");
  }

  /** Copies the pages to where a browser can read them. */
  public static void unpack(Path folder) throws IOException {
    for (String name : new String(read("files.txt"), StandardCharsets.UTF_8).lines().toList()) {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      Files.write(file, read(name));
    }
  }

  private static byte[] read(String name) throws IOException {
    try (InputStream in = Manual.class.getResourceAsStream(FOLDER + name)) {
      if (in == null) {
        throw new IOException("This build lacks the manual's file " + name + ".");
      }
      return in.readAllBytes();
    }
  }
}

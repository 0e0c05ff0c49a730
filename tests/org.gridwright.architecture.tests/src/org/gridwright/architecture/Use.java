package org.gridwright.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A place where a bundle names a type, a package or another bundle.
 *
 * @param user the class that does so, or the bundle if it is its manifest
 */
record Use(String user, String used) {
  static final Path BUNDLES = Path.of(System.getProperty("gridwright.root"), "bundles");

  private static final Pattern NAME = Pattern.compile("\\b(org|com|de)(\\.\\w+)+");
  private static final Pattern NOT_CODE =
      Pattern.compile("\"(\\\\.|[^\"\\\\\\n])*+\"|//.*|(?s:/\\*.*?\\*/)|package [\\w.]+;");

  /** Returns the uses in every bundle's sources and manifest. */
  static List<Use> all() throws IOException {
    List<Use> uses = new ArrayList<>();
    for (String bundle : bundles()) {
      Attributes headers = manifest(bundle);
      String needs = headers.getValue("Require-Bundle") + " " + headers.getValue("Import-Package");
      uses.addAll(in(bundle, needs));
      for (String type : types(bundle)) {
        Path source = BUNDLES.resolve(bundle + "/src/" + type.replace('.', '/') + ".java");
        uses.addAll(in(type, Files.readString(source)));
      }
    }
    return uses;
  }

  static List<Use> in(String user, String text) {
    return NAME.matcher(NOT_CODE.matcher(text).replaceAll(" "))
        .results()
        .map(MatchResult::group)
        .map(name -> new Use(user, name))
        .toList();
  }

  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
          .map(folder -> folder.getFileName().toString())
          .toList();
    }
  }

  static Attributes manifest(String bundle) throws IOException {
    try (InputStream in = Files.newInputStream(BUNDLES.resolve(bundle + "/META-INF/MANIFEST.MF"))) {
      return new Manifest(in).getMainAttributes();
    }
  }

  /** Returns the clauses of Export-Package, without their quoted values. */
  static List<String> exports(String bundle) throws IOException {
    String header = manifest(bundle).getValue("Export-Package");
    return header == null ? List.of() : List.of(header.replaceAll("\"[^\"]*\"| ", "").split(","));
  }

  /** Returns the qualified names of a bundle's written classes. */
  static List<String> types(String bundle) throws IOException {
    Path sources = BUNDLES.resolve(bundle + "/src");
    if (!Files.exists(sources)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(sources)) {
      return files
          .map(file -> sources.relativize(file).toString())
          .filter(name -> name.endsWith(".java"))
          .map(name -> name.replaceFirst("\\.java$", "").replaceAll("[/\\\\]", "."))
          .toList();
    }
  }

  boolean isBy(String... packages) {
    return isWithin(user, packages);
  }

  boolean isOf(String... packages) {
    return isWithin(used, packages);
  }

  /** A package that starts with a dot is one of ours. */
  private static boolean isWithin(String name, String... packages) {
    return Stream.of(packages)
        .map(parent -> parent.startsWith(".") ? "org.gridwright" + parent : parent)
        .anyMatch(parent -> (name + ".").startsWith(parent + "."));
  }
}

package org.gridwright.sirius.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Compiles the checking plug-in against an Eclipse, and runs it there with the site's bundles. The
 * Eclipse is only read. The arguments are its folder, the site, the plug-in and a working folder.
 */
public final class Launch {
  /** An Eclipse in which a bundle does not resolve opens its window, and would wait for ever. */
  private static final int START_MINUTES = 2;

  private static final Map<String, Integer> START_LEVELS =
      Map.of(
          "org.apache.felix.scr", 2,
          "org.apache.aries.spifly.dynamic.bundle", 2,
          "org.eclipse.equinox.common", 2,
          "org.eclipse.equinox.event", 2,
          "org.eclipse.equinox.simpleconfigurator", 1,
          "org.eclipse.core.runtime", 4);

  private record Bundle(String name, String version, Path path) {
    String line() {
      int level = START_LEVELS.getOrDefault(name, 4);
      return String.join(
          ",", name, version, uri(), String.valueOf(level), "" + START_LEVELS.containsKey(name));
    }

    /** As in an installation, the host keeps what it has. ELK needs our Guava beside an older. */
    boolean yieldsTo(Bundle host) {
      return name.equals(host.name)
          && (version.equals(host.version) || !name.startsWith("com.google.guava"));
    }

    String uri() {
      return path.toUri().toString();
    }
  }

  private Launch() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<Path> paths = Stream.of(args).map(arg -> Path.of(arg).toAbsolutePath()).toList();
    Path work = paths.get(3);
    List<Bundle> bundles = bundles(paths.get(0));
    if (bundles.stream().noneMatch(it -> it.name().equals("org.eclipse.sirius"))) {
      System.err.println("There is no Sirius in " + paths.get(0).resolve("plugins"));
      System.exit(2);
    }
    List<Bundle> own = List.copyOf(bundles);
    bundles(paths.get(1)).stream()
        .filter(it -> own.stream().noneMatch(it::yieldsTo))
        .forEach(bundles::add);
    delete(work);
    bundles.add(compile(paths.get(2), bundles, work.resolve("plug-in")));
    configure(bundles, work.resolve("configuration"));
    Process eclipse =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Duser.language=en",
                "-Duser.country=US",
                "-Dgridwright.check.output=" + work,
                "-jar",
                find(bundles, "org.eclipse.equinox.launcher").path().toString(),
                "-configuration",
                work.resolve("configuration").toString(),
                "-data",
                work.resolve("workspace").toString())
            .inheritIO()
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(eclipse::destroyForcibly));
    if (!eclipse.waitFor(START_MINUTES, TimeUnit.MINUTES)
        && !Files.exists(work.resolve("started"))) {
      System.err.println(
          "The check did not start. See " + work.resolve("workspace/.metadata/.log"));
      System.exit(1);
    }
    int code = eclipse.waitFor();
    // An Eclipse that never started the plug-in also ends with 0.
    System.exit(code == 0 && Files.exists(work.resolve("passed")) ? 0 : 1);
  }

  private static List<Bundle> bundles(Path home) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    File[] files = home.resolve("plugins").toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      if (file.getName().endsWith(".jar") || new File(file, JarFile.MANIFEST_NAME).exists()) {
        bundles.add(bundle(file.toPath()));
      }
    }
    return bundles;
  }

  private static Bundle bundle(Path path) throws IOException {
    Manifest manifest;
    if (Files.isDirectory(path)) {
      try (InputStream in = Files.newInputStream(path.resolve(JarFile.MANIFEST_NAME))) {
        manifest = new Manifest(in);
      }
    } else {
      try (JarFile jar = new JarFile(path.toFile(), false)) {
        manifest = jar.getManifest();
      }
    }
    String name = manifest.getMainAttributes().getValue("Bundle-SymbolicName").split(";")[0];
    return new Bundle(name.strip(), manifest.getMainAttributes().getValue("Bundle-Version"), path);
  }

  private static Bundle find(List<Bundle> bundles, String name) {
    return bundles.stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
  }

  private static Bundle compile(Path source, List<Bundle> bundles, Path out) throws IOException {
    Files.createDirectories(out.resolve("META-INF"));
    for (String file : List.of(JarFile.MANIFEST_NAME, "plugin.xml")) {
      Files.copy(source.resolve(file), out.resolve(file));
    }
    String classPath =
        bundles.stream()
            .map(it -> it.path().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", classPath, "-d", out.toString()));
    try (Stream<Path> files = Files.list(source.resolve("src/org/gridwright/sirius/check"))) {
      files.forEach(file -> arguments.add(file.toString()));
    }
    String[] all = arguments.toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, all) != 0) {
      System.exit(1);
    }
    return bundle(out);
  }

  private static void configure(List<Bundle> bundles, Path folder) throws IOException {
    Files.createDirectories(folder);
    Path list = folder.resolve("bundles.info");
    Files.write(list, bundles.stream().map(Bundle::line).toList());
    String configurator = find(bundles, "org.eclipse.equinox.simpleconfigurator").uri();
    Files.write(
        folder.resolve("config.ini"),
        List.of(
            "osgi.framework=" + find(bundles, "org.eclipse.osgi").uri(),
            "osgi.bundles=reference:" + configurator + "@1:start",
            "osgi.bundles.defaultStartLevel=4",
            "osgi.configuration.cascaded=false",
            "org.eclipse.equinox.simpleconfigurator.configUrl=" + list.toUri(),
            "eclipse.product=org.eclipse.platform.ide",
            "eclipse.application=org.eclipse.ui.ide.workbench"));
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}

package org.gridwright.workbench.internal.desk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.gridwright.model.io.AtomicFiles;

/** What is remembered from one run to the next. Losing it is no reason to bother the user. */
public final class Settings {
  private static final int MAX_RECENT = 8;

  private final Path file;

  public Settings(Path folder) {
    file = folder.resolve("workbench.properties");
  }

  /** Where settings and recovery files are kept. */
  public static Path stateFolder() {
    String chosen = System.getProperty("gridwright.state");
    if (chosen != null) {
      return Path.of(chosen);
    }
    return stateFolder(System.getenv(), Path.of(System.getProperty("user.home")));
  }

  /** Java takes the user's home from the system's list of accounts, and not from {@code $HOME}. */
  static Path stateFolder(Map<String, String> environment, Path accountsHome) {
    // On Windows only some shells set HOME, and the folder must not depend on the shell.
    Path home =
        absolute(environment.get("HOME"))
            .filter(any -> File.separatorChar == '/')
            .orElse(accountsHome);
    return absolute(environment.get("XDG_STATE_HOME"))
        .orElse(home.resolve(Path.of(".local", "state")))
        .resolve("gridwright");
  }

  private static Optional<Path> absolute(String path) {
    return Optional.ofNullable(path).map(File::new).filter(File::isAbsolute).map(File::toPath);
  }

  public Optional<String> get(String key) {
    return Optional.ofNullable(read().getProperty(key));
  }

  /** Reads the file again first, since another window may have written to it. */
  public void put(String key, String value) {
    Properties all = read();
    all.setProperty(key, value);
    try {
      Files.createDirectories(file.getParent());
      AtomicFiles.write(file, out -> all.store(out, null));
    } catch (IOException e) {
      ILog.get().warn("Could not write " + file, e);
    }
  }

  /** The studies last opened or saved that still exist, latest first. */
  public List<Path> recent() {
    return get("recent")
        .orElse("")
        .lines()
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath)
        .toList();
  }

  public void remember(Path study) {
    put(
        "recent",
        Stream.concat(Stream.of(study), recent().stream())
            .distinct()
            .limit(MAX_RECENT)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
  }

  private Properties read() {
    Properties all = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      all.load(in);
      return all;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }
}

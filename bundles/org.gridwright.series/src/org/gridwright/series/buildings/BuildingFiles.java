package org.gridwright.series.buildings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwright.model.io.FileErrors;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.data.TableFile;
import org.gridwright.series.profile.Conversion;

/** Reads building files, and folders of them. */
public final class BuildingFiles {
  private static final Pattern FIRST_WORD = Pattern.compile("^[^_ ]*[_ ]+(?=.*\\p{L})");
  private static final Pattern LAST_WORD = Pattern.compile("(?<=[^_ ])[_ ]+[^_ ]*$");

  private BuildingFiles() {}

  /** Reads the buildings. A folder may hold other files too, and the account names them. */
  public static List<Building> read(
      List<Path> paths, Conversion.Target target, Choices choices, Account account)
      throws ImportException {
    List<Building> buildings = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Path path : paths) {
      boolean folder = Files.isDirectory(path);
      for (Path file : folder ? filesIn(path) : List.of(path)) {
        try {
          TableFile tables = folder ? ifReadable(file, choices) : TableFile.read(file, choices);
          if (tables != null && Building.isIn(tables)) {
            buildings.add(Building.read(tables, stem(file), target, choices, account));
          } else if (folder) {
            others.add(file.getFileName().toString());
          } else {
            throw new ImportException(
                "It is no building file: it has no column Electricity:Facility.");
          }
        } catch (ImportException e) {
          throw e.in(file);
        }
      }
    }
    if (buildings.isEmpty()) {
      throw new ImportException("No file there has a column Electricity:Facility.")
          .in(paths.get(0));
    }
    if (!others.isEmpty()) {
      account.warn("Left out, as they cannot be read as buildings: " + Words.list(others) + ".");
    }
    List<String> names = shorten(buildings.stream().map(Building::name).toList());
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Building(names.get(i), buildings.get(i).uses()))
        .toList();
  }

  /**
   * Returns the name of the folder that the paths start with, or null if they start with a file.
   */
  public static String folderName(List<Path> paths) {
    return Files.isDirectory(paths.get(0)) ? stem(paths.get(0)) : null;
  }

  /** Returns a file's name without its extension. */
  public static String stem(Path file) {
    Path name = file.toAbsolutePath().normalize().getFileName();
    return name == null
        ? "Buildings"
        : name.toString().replaceFirst("(?<=.)\\.\\p{Alpha}{3,4}$", "");
  }

  /** Drops the words that all names start or end with, such as the city. */
  private static List<String> shorten(List<String> names) {
    List<String> shorter = names;
    for (Pattern word : List.of(FIRST_WORD, LAST_WORD)) {
      while (names.size() > 1 && isShared(shorter, word)) {
        shorter = shorter.stream().map(name -> word.matcher(name).replaceFirst("")).toList();
      }
    }
    return shorter;
  }

  private static boolean isShared(List<String> names, Pattern word) {
    List<String> found =
        names.stream()
            .map(
                name -> word.matcher(name).results().map(MatchResult::group).findFirst().orElse(""))
            .distinct()
            .toList();
    return found.size() == 1 && !found.get(0).isEmpty();
  }

  private static TableFile ifReadable(Path file, Choices choices) {
    try {
      return TableFile.read(file, choices);
    } catch (ImportException noTable) {
      return null;
    }
  }

  private static List<Path> filesIn(Path folder) throws ImportException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file -> Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new ImportException(FileErrors.describe(e));
    }
  }
}

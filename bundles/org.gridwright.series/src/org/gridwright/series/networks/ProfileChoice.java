package org.gridwright.series.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Choices;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;
import org.gridwright.series.profile.Profiles;

/** The profiles that the user has chosen for loads or for generators: for all, or by name. */
final class ProfileChoice {
  /**
   * One choice.
   *
   * @param part of the names that it is for; empty for all others
   * @param profile null for the file's own power in every step
   * @param peak the profile's highest value
   */
  record Pick(String part, Profile profile, double peak) {}

  private final Setting setting;
  private final List<Pick> picks = new ArrayList<>();
  private final Set<Pick> used = new HashSet<>();

  ProfileChoice(Study study, Setting setting, Choices choices) throws ImportException {
    this.setting = setting;
    for (String text : choices.all(setting)) {
      // An id may hold an equals sign itself.
      int split = Profiles.called(study, text.strip()).isPresent() ? -1 : text.lastIndexOf('=');
      String part = Words.fold(text.substring(0, Math.max(0, split)).strip());
      if (picks.stream().anyMatch(pick -> pick.part().equals(part))) {
        throw new ImportException(
            "Two profiles are chosen for " + (part.isEmpty() ? "all." : Words.quote(part) + "."),
            setting,
            "TEXT=ID");
      }
      picks.add(pick(study, part, text.substring(split + 1).strip()));
    }
    picks.sort(Comparator.comparing(pick -> pick.part().isEmpty()));
  }

  private Pick pick(Study study, String part, String id) throws ImportException {
    Profile profile = Profiles.called(study, id).orElse(null);
    if (profile == null && id.equalsIgnoreCase(NetworkImport.CONSTANT)) {
      return new Pick(part, null, 1);
    } else if (profile == null) {
      throw question(study, "There is no profile " + Words.quote(id) + ".");
    }
    double[] values = Objects.requireNonNullElse(profile.getValues(), new double[0]);
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    if (!(range.getMin() >= 0 && range.getMax() > 0 && Double.isFinite(range.getMax()))) {
      throw new ImportException(
          "The profile " + Words.quote(id) + " needs a value above 0, and none below.",
          setting,
          "ID");
    }
    return new Pick(part, profile, range.getMax());
  }

  /** Returns the first choice for an element with some names. */
  Optional<Pick> of(String... names) {
    String all = Words.fold(String.join("\n", names));
    List<Pick> fitting = picks.stream().filter(pick -> holds(all, pick.part())).toList();
    used.addAll(fitting);
    return fitting.stream().findFirst();
  }

  /** "bus 1" is no part of "bus 12". */
  private static boolean holds(String name, String part) {
    for (int at = name.indexOf(part); at >= 0 && !part.isEmpty(); at = name.indexOf(part, at + 1)) {
      if (!splitsNumber(name, at) && !splitsNumber(name, at + part.length())) {
        return true;
      }
    }
    return part.isEmpty();
  }

  private static boolean splitsNumber(String text, int at) {
    return at > 0
        && at < text.length()
        && Character.isDigit(text.charAt(at - 1))
        && Character.isDigit(text.charAt(at));
  }

  /** Refuses a choice by name that nothing has answered to, since it is probably mistyped. */
  void checkUsed(String kind, List<String> names) throws ImportException {
    for (Pick pick : picks) {
      if (!pick.part().isEmpty() && !used.contains(pick)) {
        throw new ImportException(
            "No %s has %s in its name. The file has %s."
                .formatted(
                    kind, Words.quote(pick.part()), names.isEmpty() ? "none" : Words.list(names)),
            setting,
            "TEXT=ID");
      }
    }
  }

  /** Asks for a choice, and says what there is to choose from. */
  ImportException question(Study study, String cause) {
    List<String> ids = Profiles.ids(study);
    return new ImportException(
        cause
            + (ids.isEmpty() ? "" : " The profiles are " + Words.list(ids) + ".")
            + " \"%s\" keeps the file's power in every step.".formatted(NetworkImport.CONSTANT),
        setting,
        "ID");
  }
}

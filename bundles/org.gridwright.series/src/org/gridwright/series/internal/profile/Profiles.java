package org.gridwright.series.internal.profile;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.series.internal.ImportException;
import org.gridwright.series.internal.Setting;
import org.gridwright.series.internal.cells.Stamp;
import org.gridwright.series.internal.cells.Words;

/** Finds, names and stores the profiles of a study. */
public final class Profiles {
  private static final int LONGEST_ID = 60;

  private Profiles() {}

  /** Returns the profile with an id. */
  public static Optional<Profile> find(Study study, String id) {
    return study.getProfiles().stream().filter(profile -> id.equals(profile.getId())).findFirst();
  }

  /** Refuses an id that a study file could not refer to. */
  public static void checkId(String id) throws ImportException {
    if (!id.matches("[^\\s\\p{Z}\\p{C}#/:]+")) {
      throw new ImportException(
          "A profile's id is one word without #, / or :, and " + Words.quote(id) + " is not.",
          Setting.ID,
          slug(id));
    }
  }

  /** Makes an id that the study does not have yet from a name. */
  public static String freeId(Study study, String name) {
    String id = slug(name);
    for (int n = 2; find(study, id).isPresent(); n++) {
      id = slug(name) + "-" + n;
    }
    return id;
  }

  /** Gives a profile its values, adding it if it is new. Whatever names its id then uses it. */
  public static Profile put(Study study, String id, double[] values) {
    Profile profile = find(study, id).orElse(null);
    if (profile == null) {
      profile = StudyFactory.eINSTANCE.createProfile();
      profile.setId(id);
      study.getProfiles().add(profile);
      for (var elements = study.eAllContents(); elements.hasNext(); ) {
        mendReferences(elements.next(), profile);
      }
    }
    profile.setValues(values);
    return profile;
  }

  /** Sums up a profile's values, such as "365 days of 24 steps; mean 3 kW, from 1 to 9". */
  public static String describe(Conversion.Result result, int stepMinutes) {
    int steps = Stamp.DAY / stepMinutes;
    DoubleSummaryStatistics all = Arrays.stream(result.values()).summaryStatistics();
    return "%s of %s; mean %s %s, from %s to %s"
        .formatted(
            Words.count(all.getCount() / steps, "day"),
            Words.count(steps, "step"),
            Words.figure(all.getAverage()),
            result.unit().equals("share") ? "of capacity" : result.unit(),
            Words.figure(all.getMin()),
            Words.figure(all.getMax()));
  }

  private static void mendReferences(EObject element, Profile profile) {
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (element.eGet(reference) instanceof Profile dangling
          && dangling.eContainer() == null
          && profile.getId().equals(dangling.getId())) {
        element.eSet(reference, profile);
      }
    }
  }

  private static String slug(String name) {
    String slug = Words.of(name.replaceAll("[(\\[].*?[)\\]]|[%\\p{Sc}]", "")).replace(' ', '-');
    return slug.isEmpty() ? "profile" : slug.substring(0, Math.min(slug.length(), LONGEST_ID));
  }
}

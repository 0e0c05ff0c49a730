package org.gridwright.series.profile;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.days.DayGroups;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.Substitution;
import org.gridwright.model.study.Unit;
import org.gridwright.series.cells.Timestamp;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.choices.ImportException;
import org.gridwright.series.choices.Setting;

/** Finds, names and stores the profiles of a study. */
public final class Profiles {
  private static final int LONGEST_ID = 60;

  private Profiles() {}

  /** Returns the profile with an id. */
  public static Optional<Profile> find(Study study, String id) {
    return study.getProfiles().stream().filter(profile -> id.equals(profile.getId())).findFirst();
  }

  /** Returns the profile with an id, or else the only one whose id differs in letter case alone. */
  public static Optional<Profile> called(Study study, String id) {
    String wanted = Words.composed(id);
    List<Profile> alike =
        study.getProfiles().stream()
            .filter(
                one -> one.getId() != null && Words.composed(one.getId()).equalsIgnoreCase(wanted))
            .toList();
    return find(study, id).or(() -> alike.stream().filter(one -> alike.size() == 1).findFirst());
  }

  /** Tells whether any element refers to a profile. */
  public static boolean isUsed(Study study, Profile profile) {
    return !EcoreUtil.UsageCrossReferencer.find(profile, study).isEmpty();
  }

  /** Returns the ids of a study's profiles. */
  public static List<String> ids(Study study) {
    return study.getProfiles().stream().map(Profile::getId).filter(Objects::nonNull).toList();
  }

  /** Refuses an id that a study file could not refer to, or that a bus has. */
  public static void checkId(Study study, String id) throws ImportException {
    if (isBus(study, id) && find(study, id).isEmpty()) {
      throw new ImportException(
          "A bus has the id " + Words.quote(id) + ", so no profile can.",
          Setting.ID,
          freeId(study, id));
    }
    if (!id.matches("[^\\s\\p{Z}\\p{C}#/:]+")) {
      throw new ImportException(
          "A profile's id is one word without #, / or :, and " + Words.quote(id) + " is not.",
          Setting.ID,
          slug(id));
    }
  }

  private static boolean isBus(Study study, String id) {
    return study.getDso() != null
        && study.getDso().getBuses().stream().anyMatch(bus -> id.equals(bus.getId()));
  }

  /** Makes an id that the study does not have yet from a name. */
  public static String freeId(Study study, String name) {
    String id = slug(name);
    for (int n = 2; find(study, id).isPresent() || isBus(study, id); n++) {
      id = slug(name) + "-" + n;
    }
    return id;
  }

  /** Tells the user if these values, as its first full year, give a study its typical days. */
  public static void announceDays(Study study, double[] values, Account account) {
    if (DayGroups.getsEnough(study, values)) {
      account.note(DayGroups.NOTICE);
    }
  }

  /**
   * Gives a profile its values, adding it if it is new. Whatever names its id then uses it. A first
   * full year brings enough typical days with it.
   */
  public static Profile put(Study study, String id, double[] values) {
    if (DayGroups.getsEnough(study, values)) {
      study.getHorizon().setTypicalDays(DayGroups.ENOUGH);
    }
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

  /** Warns if the study uses a profile for something that the new values are not. */
  public static void checkUsers(Study study, String id, Conversion.Result result, Account account) {
    boolean emissions = result.unit().equals(Conversion.EMISSIONS);
    boolean price = result.unit().endsWith("/kWh") && !emissions;
    for (var elements = study.eAllContents(); elements.hasNext(); ) {
      EObject element = elements.next();
      for (EReference reference : element.eClass().getEAllReferences()) {
        if (!reference.isContainment()
            && element.eGet(reference) instanceof Profile used
            && id.equals(used.getId())) {
          String use = "The study uses " + Words.quote(id) + " as ";
          String are = ", but the values are in " + result.unit() + ".";
          if (reference == StudyPackage.Literals.DSO__GRID_EMISSIONS || emissions) {
            if (reference != StudyPackage.Literals.DSO__GRID_EMISSIONS || !emissions) {
              account.warn(use + (emissions ? "something else" : "the grid's emissions") + are);
            }
          } else if (element instanceof Unit && !price && !result.unit().equals("share")) {
            account.warn(
                use + "a share of capacity" + are, Setting.PER, "NUMBER, the capacity in kW");
          } else if (!(element instanceof Substitution)
              && price != FeatureInfo.of(reference).unit().startsWith("money")) {
            account.warn(use + (price ? "a load or an output" : "a price") + are);
          } else if (element instanceof Load load
              && load.getScale() != 1
              && result.unit().equals("kW")) {
            account.warn(use + "a shape that loads multiply by their scale" + are);
          }
        }
      }
    }
  }

  /** Sums up a profile's values, such as "365 days of 24 steps; mean 3 kW, from 1 to 9". */
  public static String describe(Conversion.Result result, int stepMinutes) {
    int steps = Timestamp.DAY / stepMinutes;
    DoubleSummaryStatistics all = Arrays.stream(result.values()).summaryStatistics();
    return "%s of %s; mean %s %s, from %s to %s"
        .formatted(
            Words.count(
                all.getCount() / steps, all.getCount() == 12L * steps ? "monthly mean day" : "day"),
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

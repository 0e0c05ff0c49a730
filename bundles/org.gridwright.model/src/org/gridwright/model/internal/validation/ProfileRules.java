package org.gridwright.model.internal.validation;

import static org.gridwright.model.io.Decimals.format;
import static org.gridwright.model.study.StudyPackage.Literals.DSO__GRID_EMISSIONS;
import static org.gridwright.model.study.StudyPackage.Literals.HORIZON__STEP_MINUTES;
import static org.gridwright.model.study.StudyPackage.Literals.PROFILE__VALUES;
import static org.gridwright.model.study.StudyPackage.Literals.SUBSTITUTION__PROFILE;
import static org.gridwright.model.study.StudyPackage.Literals.UNIT__OUTPUT;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.Limits;
import org.gridwright.model.Range;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.Substitution;
import org.gridwright.model.study.Weather;
import org.gridwright.model.text.Words;

/** The rules on profiles: their length, their values for each use, and their substitutions. */
public final class ProfileRules {
  /** Well above any fuel's, and well below a grid's figure in grams. */
  private static final double DIRTIEST_KG_PER_KWH = 3;

  private final Findings findings;

  /** For each profile and each role in which it is used, the first element that uses it so. */
  private final Map<Profile, Map<EReference, EObject>> uses = new HashMap<>();

  private ProfileRules(Findings findings) {
    this.findings = findings;
  }

  /** Checks all profiles and substitutions. */
  public static void check(Study study, Findings findings) {
    ProfileRules rules = new ProfileRules(findings);
    if (study.getDso() != null) {
      rules.noteUses(study.getDso());
    }
    study.getRules().forEach(rules::noteUses);
    for (Policy policy : study.getPolicies()) {
      rules.checkSubstitutions(policy.getSubstitutions(), false);
    }
    for (Weather weather : study.getWeathers()) {
      rules.checkSubstitutions(weather.getSubstitutions(), true);
    }
    // Only now, since substitutions do not chain.
    for (Weather weather : study.getWeathers()) {
      for (Substitution substitution : weather.getSubstitutions()) {
        if (rules.isOutput(substitution.getProfile())) {
          rules.noteUse(substitution.getBy(), UNIT__OUTPUT, substitution);
        }
      }
    }
    for (Profile profile : study.getProfiles()) {
      if (profile.getValues() != null) {
        rules.checkValues(profile);
        if (findings.accepts(study.getHorizon(), HORIZON__STEP_MINUTES)) {
          rules.checkLength(profile, study.getHorizon().getStepMinutes());
        }
      }
    }
  }

  private void noteUses(EObject element) {
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (element.eGet(reference) instanceof Profile profile) {
        noteUse(profile, reference, element);
      }
    }
    element.eContents().forEach(this::noteUses);
  }

  private void noteUse(Profile profile, EReference role, EObject user) {
    uses.computeIfAbsent(profile, p -> new LinkedHashMap<>()).putIfAbsent(role, user);
  }

  private Map<EReference, EObject> usesOf(Profile profile) {
    return uses.getOrDefault(profile, Map.of());
  }

  private boolean isOutput(Profile profile) {
    return usesOf(profile).containsKey(UNIT__OUTPUT);
  }

  private boolean isTariff(Profile profile) {
    return usesOf(profile).keySet().stream()
        .anyMatch(role -> FeatureInfo.of(role).unit().startsWith("money"));
  }

  private void checkSubstitutions(List<Substitution> substitutions, boolean ofOutputs) {
    Set<Profile> replaced = new HashSet<>();
    for (Substitution substitution : substitutions) {
      Profile profile = substitution.getProfile();
      if (!findings.accepts(substitution, SUBSTITUTION__PROFILE)) {
        continue;
      }
      String id = Words.quote(String.valueOf(profile.getId()));
      if (!replaced.add(profile)) {
        findings.error(
            substitution,
            SUBSTITUTION__PROFILE,
            "The profile " + id + " is replaced twice.",
            "Keep one of the replacements.");
      } else if (!(ofOutputs ? isOutput(profile) : isTariff(profile))) {
        String role = ofOutputs ? "a unit's output" : "a tariff";
        findings.warning(
            substitution,
            SUBSTITUTION__PROFILE,
            "The profile " + id + " is not " + role + ", so replacing it changes nothing.",
            "Name a profile that is " + role + ", or remove the replacement.");
      }
    }
  }

  private void checkLength(Profile profile, int stepMinutes) {
    int length = profile.getValues().length;
    int day = HorizonRules.DAY_MINUTES / stepMinutes;
    if (!List.of(1, day, 12 * day, 365 * day, 366 * day).contains(length)) {
      findings.error(
          profile,
          PROFILE__VALUES,
          "It has "
              + length
              + " values, the wrong length for steps of "
              + stepMinutes
              + " minutes.",
          String.format(
              Locale.ROOT,
              "Give 1 value, %d (a day), %d (a day for each month), or %d or %d (a year).",
              day,
              12 * day,
              365 * day,
              366 * day));
    }
  }

  private void checkValues(Profile profile) {
    Values values = Values.of(profile);
    String odd = values.first(value -> !(Math.abs(value) <= Limits.MAGNITUDE));
    if (odd != null) {
      findings.error(
          profile,
          PROFILE__VALUES,
          odd + ", but a number must be finite and at most 1e15 in size.",
          "Replace it with a real value.");
    }
    for (Map.Entry<EReference, EObject> use : usesOf(profile).entrySet()) {
      Range range = FeatureInfo.of(use.getKey()).range();
      String outside =
          range.isBounded() ? values.first(v -> Double.isFinite(v) && !range.contains(v)) : null;
      if (outside != null) {
        findings.error(
            profile,
            PROFILE__VALUES,
            "%s, but as the %s of %s it must be %s."
                .formatted(outside, use.getKey().getName(), Findings.path(use.getValue()), range),
            "Correct the negative values, or use another profile there.");
        break;
      }
    }
    if (usesOf(profile).containsKey(DSO__GRID_EMISSIONS)) {
      String dirty = values.first(v -> v > DIRTIEST_KG_PER_KWH && Double.isFinite(v));
      if (dirty != null) {
        findings.warning(
            profile,
            PROFILE__VALUES,
            dirty + ", which is more kg of CO2 for a kWh than any grid emits.",
            "If the values are in g/kWh or kg/MWh, divide them by 1000.");
      }
    }
    String high = isOutput(profile) ? values.first(v -> v > 1 && Double.isFinite(v)) : null;
    if (high != null) {
      findings.warning(
          profile,
          PROFILE__VALUES,
          high + ", so a unit's output would be above its capacity.",
          "An output is a share of capacity from 0 to 1: divide kW by the capacity, or % by 100.");
    }
  }

  /** A profile's values, with their extremes, which mostly spare a search through them. */
  private record Values(double[] all, double least, double most) {
    static Values of(Profile profile) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (double value : profile.getValues()) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      return new Values(profile.getValues(), least, most);
    }

    /** Returns words for the first value that fails, or null. Those that pass form an interval. */
    String first(DoublePredicate fails) {
      if (Double.isFinite(most - least) && !fails.test(least) && !fails.test(most)) {
        return null;
      }
      for (int i = 0; i < all.length; i++) {
        if (fails.test(all[i])) {
          return "Value " + (i + 1) + " is " + format(all[i]);
        }
      }
      return null;
    }
  }
}

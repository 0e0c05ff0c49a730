package org.gridwright.model.internal.validation;

import static org.gridwright.model.io.Decimals.brief;
import static org.gridwright.model.study.StudyPackage.Literals.LOAD__PROFILE;
import static org.gridwright.model.study.StudyPackage.Literals.UNIT__OUTPUT;
import static org.gridwright.model.text.Words.quote;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.study.Substitution;

/**
 * Notes a curve that nothing uses, or that stands where it cannot be meant. A profile has no unit.
 */
public final class UsageRules {
  /** No retail tariff is so many times the wholesale price. */
  private static final double OUT_OF_LINE = 10;

  /** In these currencies no tariff has a mean of one whole unit for a kWh. */
  private static final Set<String> LARGE_COINS =
      Set.of("EUR", "USD", "GBP", "CHF", "CAD", "AUD", "NZD", "€", "£");

  private final Study study;
  private final Findings findings;
  private final Set<Profile> used = new HashSet<>();
  private final Map<Profile, Use> tariffs = new LinkedHashMap<>();
  private final Map<Profile, Use> powers = new HashMap<>();
  private final Map<Profile, Double> means = new HashMap<>();

  private record Use(EObject element, EReference role) {}

  private UsageRules(Study study, Findings findings) {
    this.study = study;
    this.findings = findings;
  }

  /** Checks the profiles that have more than one value; a constant is typed, not imported. */
  public static void check(Study study, Findings findings) {
    UsageRules rules = new UsageRules(study, findings);
    study.eAllContents().forEachRemaining(rules::noteUses);
    rules.noteSubstitutes();
    for (Profile profile : study.getProfiles()) {
      if (rules.isSound(profile) && profile.getValues().length > 1) {
        rules.checkCurve(profile);
      }
    }
  }

  private void noteUses(EObject element) {
    for (EReference role : element.eClass().getEAllReferences()) {
      if (role.isContainment()) {
        continue;
      }
      Object value = element.eGet(role);
      for (Object one : value instanceof List<?> many ? many : Collections.singletonList(value)) {
        if (one instanceof Profile profile) {
          used.add(profile);
          if (FeatureInfo.of(role).unit().startsWith("money")) {
            tariffs.putIfAbsent(profile, new Use(element, role));
          } else if (role == LOAD__PROFILE || role == UNIT__OUTPUT) {
            powers.putIfAbsent(profile, new Use(element, role));
          }
        }
      }
    }
  }

  private void noteSubstitutes() {
    for (Policy policy : study.getPolicies()) {
      for (Substitution swap : policy.getSubstitutions()) {
        if (swap.getBy() != null && tariffs.containsKey(swap.getProfile())) {
          tariffs.putIfAbsent(swap.getBy(), new Use(swap, StudyPackage.Literals.SUBSTITUTION__BY));
        }
      }
    }
  }

  private void checkCurve(Profile profile) {
    if (!used.contains(profile)) {
      findings.warning(
          profile,
          null,
          "Nothing uses the profile " + quote(profile.getId()) + ", so it has no effect on a plan.",
          "Choose it as a tariff, an output or a load, or remove it.");
      return;
    }
    Use use = tariffs.get(profile);
    String doubt = use == null ? null : doubtAsTariff(profile);
    if (doubt != null) {
      findings.warning(
          use.element,
          use.role,
          "The profile %s is used as a tariff, but does not look like a price: %s."
              .formatted(quote(profile.getId()), doubt),
          "Choose a profile of prices for a kWh.");
    }
  }

  private String doubtAsTariff(Profile profile) {
    Use power = powers.get(profile);
    if (power != null) {
      return "it is also the %s of %s"
          .formatted(
              power.role == LOAD__PROFILE ? "load curve" : "output", Findings.path(power.element));
    }
    double mean = mean(profile);
    String currency = Objects.toString(study.getCurrency(), "").strip().toUpperCase(Locale.ROOT);
    DoubleSummaryStatistics others =
        tariffs.keySet().stream()
            .filter(other -> other != profile && isSound(other))
            .mapToDouble(this::mean)
            .filter(price -> price > 0)
            .summaryStatistics();
    // A study whose tariffs are all high counts in cents, whatever its currency says.
    boolean inCents = others.getCount() > 0 && others.getMin() > 1;
    boolean dear = mean > 1 && LARGE_COINS.contains(currency) && !inCents;
    return dear || others.getCount() > 0 && mean > OUT_OF_LINE * others.getMax()
        ? "its mean is "
            + brief(mean)
            + " for a kWh, as a load curve or a price for a MWh would give"
        : null;
  }

  private boolean isSound(Profile profile) {
    return profile.eContainer() == study
        && profile.getValues() != null
        && findings.isSound(profile);
  }

  private double mean(Profile profile) {
    return means.computeIfAbsent(profile, p -> Arrays.stream(p.getValues()).average().orElse(0));
  }
}

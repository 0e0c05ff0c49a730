package org.gridwright.model.internal.validation;

import static org.gridwright.model.io.Decimals.brief;
import static org.gridwright.model.io.Decimals.format;
import static org.gridwright.model.text.Words.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.Limits;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyPackage;
import org.gridwright.model.text.Words;

/** The rules on single values, all of which are read from the metamodel. */
public final class AttributeRules {
  private static final Pattern MONTH = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])");

  private final Study study;
  private final Findings findings;
  private final Map<String, String> remedyByMissing = new HashMap<>();

  private AttributeRules(Study study, Findings findings) {
    this.study = study;
    this.findings = findings;
  }

  /** Checks every value of every element. */
  public static void check(Study study, Findings findings) {
    new AttributeRules(study, findings).visit(study);
  }

  private void visit(EObject element) {
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (!element.eIsSet(feature)) {
        if (feature.isRequired() && feature != StudyPackage.Literals.NAMED_ELEMENT__NAME) {
          reportMissing(element, feature);
        }
        continue;
      }
      Object value = element.eGet(feature);
      for (Object one : value instanceof List<?> values ? values : Arrays.asList(value)) {
        check(element, feature, one);
      }
    }
  }

  private void check(EObject element, EStructuralFeature feature, Object value) {
    if (value instanceof EObject other && feature instanceof EReference reference) {
      if (reference.isContainment()) {
        visit(other);
      } else if (other instanceof Profile || other instanceof Bus) {
        checkReference(element, feature, other);
      } else if (!EcoreUtil.isAncestor(study, other)) {
        findings.error(
            element,
            feature,
            feature.getName() + " refers to an element that is not in the study.",
            "Choose another.");
      }
    } else if (value instanceof Number number) {
      checkNumber(element, feature, number.doubleValue());
    } else if (value instanceof String text) {
      checkText(element, feature, text);
    }
  }

  private void reportMissing(EObject element, EStructuralFeature feature) {
    String help = FeatureInfo.of(feature).help();
    String what = help.isEmpty() ? "." : ": " + Character.toLowerCase(help.charAt(0));
    String verb = feature.getEType() == StudyPackage.Literals.PROFILE ? "Name a profile" : "Add it";
    findings.error(
        element,
        feature,
        feature.getName() + " is missing.",
        verb + what + help.substring(Math.min(1, help.length())));
  }

  private void checkReference(EObject element, EStructuralFeature feature, EObject target) {
    if (!EcoreUtil.isAncestor(study, target)) {
      String kind = target instanceof Bus ? "bus" : "profile";
      String id = Objects.toString(EcoreUtil.getID(target), "");
      findings.error(
          element,
          feature,
          "%s refers to the %s %s, which does not exist."
              .formatted(feature.getName(), kind, quote(id)),
          remedyByMissing.computeIfAbsent(
              kind + " " + id,
              key -> ("Add that " + kind + " or choose another. " + nearMiss(target, id)).strip()));
    }
  }

  private String nearMiss(EObject missing, String id) {
    // Searching is slow if thousands are missing, and no help then.
    if (remedyByMissing.size() >= 100) {
      return "";
    }
    List<? extends EObject> known = study.getProfiles();
    if (missing instanceof Bus) {
      known = study.getDso() == null ? List.of() : study.getDso().getBuses();
    }
    List<String> ids = known.stream().map(EcoreUtil::getID).filter(Objects::nonNull).toList();
    return Words.suggest(id, ids).orElse("");
  }

  private void checkNumber(EObject element, EStructuralFeature feature, double value) {
    FeatureInfo info = FeatureInfo.of(feature);
    if (!(Math.abs(value) <= Limits.MAGNITUDE)) {
      findings.error(
          element,
          feature,
          is(feature, value) + ", but a number must be finite and at most 1e15 in size.",
          info.isOptional() ? "Leave it out if there is no limit." : "Enter a real value.");
    } else if (!info.range().contains(value)) {
      boolean percent = info.isFraction() && info.range().contains(value / 100) && value != 1;
      findings.error(
          element,
          feature,
          is(feature, value) + ", but must be " + info.range() + ".",
          percent ? asFraction(value) : "Enter a value in that range.");
    } else if (info.looksLikePercentage(value) && info.unit().equals("pu")) {
      findings.warning(
          element,
          feature,
          is(feature, value) + ", which means " + brief(value) + " times the nominal voltage.",
          "Write it in per unit, such as 1.05 for 105% of the nominal voltage.");
    } else if (info.looksLikePercentage(value)) {
      findings.warning(
          element,
          feature,
          is(feature, value) + ", which means " + brief(100 * value) + "%.",
          asFraction(value));
    }
  }

  private static String is(EStructuralFeature feature, double value) {
    return feature.getName() + " is " + format(value);
  }

  private static String asFraction(double percent) {
    return "If you mean " + brief(percent) + "%, write the fraction " + brief(percent / 100) + ".";
  }

  private void checkText(EObject element, EStructuralFeature feature, String text) {
    if (FeatureInfo.of(feature).isMonth() && !MONTH.matcher(text).matches()) {
      findings.error(
          element,
          feature,
          feature.getName() + " is " + quote(text) + ", which is not a month.",
          "Write it as YYYY-MM, such as 2030-01.");
    }
  }
}

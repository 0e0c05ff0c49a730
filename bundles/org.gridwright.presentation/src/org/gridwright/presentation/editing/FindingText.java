package org.gridwright.presentation.editing;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.Finding;
import org.gridwright.model.Range;
import org.gridwright.model.io.Decimals;
import org.gridwright.model.study.StudyPackage;

/**
 * Rewords a finding for a form, which has labels and per cent where the file has names and shares.
 */
final class FindingText {
  private static final Pattern QUOTE_OR_NAME =
      Pattern.compile("\"[^\"]*\"|\\b[a-z]+[A-Z][A-Za-z]*");
  private static final Map<String, String> LABELS = labels();

  private FindingText() {}

  private static Map<String, String> labels() {
    Map<String, String> labels = new HashMap<>();
    for (EStructuralFeature feature :
        Elements.all(StudyPackage.eINSTANCE, EStructuralFeature.class)) {
      labels.put(feature.getName(), "“" + FeatureInfo.labelOf(feature) + "”");
    }
    return labels;
  }

  /** The finding in the form's words, about the given element in place of its own. */
  static Finding reword(Finding finding, EObject about) {
    EStructuralFeature feature = finding.feature();
    String message = finding.message();
    String remedy = finding.remedy();
    if (feature != null && message.startsWith(feature.getName() + " ")) {
      FeatureInfo info = FeatureInfo.of(feature);
      message = info.label() + message.substring(feature.getName().length());
      if (info.isFraction() && finding.element().eIsSet(feature)) {
        double share = (Double) finding.element().eGet(feature);
        Range range = info.range();
        String is = info.label() + " is " + Decimals.brief(100 * share) + "%";
        if (!range.contains(share)) {
          message =
              is
                  + ", but must be "
                  + new Range(
                      100 * range.min(),
                      range.minIncluded(),
                      100 * range.max(),
                      range.maxIncluded())
                  + "%.";
          remedy = "Enter a value in that range.";
        } else if (!finding.isError() && info.looksLikePercentage(share)) {
          message = is + ", which is unusually large.";
          remedy = "Check that you mean it.";
        }
      }
    }
    return new Finding(
        finding.severity(),
        about,
        feature,
        finding.path(),
        finding.line(),
        withLabels(message),
        withLabels(remedy));
  }

  /** What is in quotes is the user's own text, and stays. */
  private static String withLabels(String text) {
    return QUOTE_OR_NAME
        .matcher(text)
        .replaceAll(
            word -> Matcher.quoteReplacement(LABELS.getOrDefault(word.group(), word.group())));
  }
}

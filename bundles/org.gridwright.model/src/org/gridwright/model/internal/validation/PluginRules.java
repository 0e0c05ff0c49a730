package org.gridwright.model.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.Extensions;
import org.gridwright.model.ModelExtension;
import org.gridwright.model.internal.plugins.Packages;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;

/** Lets each plug-in check the elements of its own package. */
public final class PluginRules implements ModelExtension.Report {
  private final Findings findings;

  private PluginRules(Findings findings) {
    this.findings = findings;
  }

  /** Checks every element that is a plug-in's, and that our own rules have found sound. */
  public static void check(Study study, Findings findings) {
    if (study.getHorizon() != null && findings.isSound(study.getHorizon())) {
      PluginRules rules = new PluginRules(findings);
      for (Packages.Installed plugin : Packages.installed()) {
        rules.visit(study.eContents(), plugin);
      }
    }
  }

  private void visit(List<EObject> elements, Packages.Installed plugin) {
    for (EObject element : elements) {
      visit(element.eContents(), plugin);
      if (element.eClass().getEPackage() == plugin.ePackage() && isSound(element)) {
        try {
          plugin.provider().validate(element, this);
        } catch (RuntimeException | LinkageError e) {
          findings.error(
              element,
              null,
              Extensions.blame(plugin.provider(), e),
              "Update that plug-in, or tell its authors.");
        }
      }
    }
  }

  private boolean isSound(EObject element) {
    return findings.isSound(element)
        && element.eContents().stream().allMatch(this::isSound)
        && element.eCrossReferences().stream()
            .allMatch(other -> !(other instanceof Profile) || findings.isSound(other));
  }

  @Override
  public void error(EObject element, EStructuralFeature feature, String message, String remedy) {
    findings.error(element, feature, message, remedy);
  }

  @Override
  public void warning(EObject element, EStructuralFeature feature, String message, String remedy) {
    findings.warning(element, feature, message, remedy);
  }
}

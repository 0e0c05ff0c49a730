package org.gridwright.sirius.internal.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.Finding;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Incentive;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Rule;
import org.gridwright.model.study.Study;
import org.gridwright.presentation.Formats;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.diagram.Captions;
import org.gridwright.presentation.editing.Elements;
import org.gridwright.presentation.editing.FieldText;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.Outcome;
import org.gridwright.sirius.internal.study.StudyState;

/** The texts of the diagrams. A {@code view} is any part of a diagram, and tells its layers. */
public final class LabelServices {

  private static final String APART = "    ";

  /** The name of a new diagram or table. */
  public String titled(EObject element, String subject) {
    return Labels.name(element) + ": " + subject;
  }

  /** An element's name. A table has no decorators, so a line's heading uses {@link #flagged}. */
  public String title(EObject element) {
    boolean named = Elements.nameAttribute(element) != null;
    return named ? Captions.title(element) : Elements.name(element);
  }

  /** An element's name, after the sign of its worst finding. */
  public String flagged(EObject element) {
    return sign(StudyState.of(element).findings(element)) + title(element);
  }

  /** The lines under a box's title: one for each layer that has a figure, or else its facts. */
  public String caption(EObject element, EObject view) {
    return Line.join(Line.caption(element, view), "\n").orElseGet(() -> facts(element));
  }

  /** An element's title and its figures on one line. */
  public String row(EObject element, EObject view) {
    Optional<Shown> folded = Shown.folded(element, view);
    String figures =
        Line.join(Line.figures(element, view), APART)
            .orElseGet(() -> folded.isPresent() ? "" : facts(element));
    return (folded.map(Shown::title).orElseGet(() -> title(element)) + APART + figures).strip();
  }

  /** The DSO's totals: those of the plan, or without one those of the study. */
  public String totals(Dso dso) {
    Study study = Fields.study(dso);
    return StudyState.of(dso)
        .results()
        .map(results -> Captions.totals(results, Formats.of(results)))
        .orElseGet(() -> Captions.totals(study, Formats.of(study)))
        .stream()
        .map(total -> total.label() + ": " + total.figure())
        .collect(Collectors.joining("\n"));
  }

  /** Each value of an element on a line, with its unit. */
  public String values(EObject element) {
    List<String> lines = new ArrayList<>();
    if (element instanceof Load || element instanceof Rule) {
      lines.add(Labels.kind(element));
    }
    for (EStructuralFeature feature : FieldText.features(element.eClass())) {
      String value = Fields.withUnit(element, feature);
      if (feature != Elements.nameAttribute(element) && !value.isEmpty()) {
        lines.add(FeatureInfo.of(feature).label() + ": " + value);
      }
    }
    if (element instanceof Load || element instanceof Rule) {
      // The parts of a plug-in's element have no mapping of their own.
      element.eContents().forEach(part -> lines.add(values(part).replace("\n", APART)));
    }
    return String.join("\n", lines);
  }

  /** The figures in sentences, and the findings. */
  public String tooltip(EObject element, EObject view) {
    List<String> lines = new ArrayList<>();
    Optional<Shown> folded = Shown.folded(element, view);
    if (folded.isPresent()) {
      return Stream.concat(
              Stream.concat(Stream.of(Reading.NONE), Line.readings(element, view))
                  .flatMap(it -> folded.get().tooltip(it).lines())
                  .distinct(),
              Stream.of("A double click unfolds."))
          .collect(Collectors.joining("\n"));
    }
    lines.add(title(element) + " (" + Labels.kind(element) + ")");
    if (element instanceof Bus bus) {
      lines.add(Captions.branch(bus, Formats.of(Fields.study(bus))));
    }
    Line.marks(element, view).forEach(mark -> lines.add(mark.detail()));
    for (Finding finding : StudyState.of(element).findings(element)) {
      lines.add(sign(List.of(finding)) + finding.message());
    }
    return String.join("\n", lines);
  }

  /** The heading of the legend, which tells how the plan stands. */
  public String legendTitle(Study study) {
    StudyState state = StudyState.of(study);
    if (state.isOutOfDate()) {
      return "Out of date: the study has changed. Solve it again.";
    }
    return state
        .outcome()
        .map(Outcome::headline)
        .orElse("No plan yet. Press Solve in the toolbar.");
  }

  /** What a layer's figures are for, and how to read them. */
  public String legend(Study study, String layer) {
    return Line.join(Line.legend(study, layer), "\n").orElseThrow();
  }

  /** The messages of an element's findings, for the decorator of one of its views. */
  public String findingsText(EObject view) {
    return Views.element(view).stream()
        .flatMap(element -> Shown.findings(element).stream())
        .map(finding -> finding.message() + " " + finding.remedy())
        .collect(Collectors.joining("\n"));
  }

  private static String sign(List<Finding> findings) {
    if (findings.isEmpty()) {
      return "";
    }
    return findings.stream().anyMatch(Finding::isError) ? "⊗ " : "⚠ ";
  }

  private static String facts(EObject element) {
    Formats formats = Formats.of(Fields.study(element));
    return element instanceof Incentive incentive
        ? formats.rate(incentive.getRate())
        : Captions.facts(element, formats);
  }
}

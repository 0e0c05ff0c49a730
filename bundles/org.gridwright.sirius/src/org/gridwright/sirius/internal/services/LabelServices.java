package org.gridwright.sirius.internal.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.Finding;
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
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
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

  /** An element's name, after the sign of its worst finding. */
  public String title(EObject element) {
    List<Finding> findings = StudyState.of(element).findings(element);
    return Glyphs.of(findings) + name(element);
  }

  /** The lines under a box's title: one for each layer that has a figure, or else its facts. */
  public String caption(EObject element, EObject view) {
    // A line of its own: a box that grew wider would run into its neighbours.
    String note = StudyState.of(element).isOutOfDate() ? "\n(out of date)" : "";
    return figures(element, view, "\n").map(text -> text + note).orElse(facts(element));
  }

  /** An element's title and its figures on one line. */
  public String row(EObject element, EObject view) {
    return (title(element) + APART + figures(element, view, APART).orElse(facts(element))).strip();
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
    lines.add(name(element) + " (" + Labels.kind(element) + ")");
    marks(element, view).forEach(mark -> lines.add(mark.detail()));
    for (Finding finding : StudyState.of(element).findings(element)) {
      lines.add(Glyphs.of(List.of(finding)) + finding.message());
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
        .orElse("No plan yet. Right-click and choose Solve.");
  }

  /** What a layer's figures are for, and how to read them. */
  public String legend(Study study, String layer) {
    return Layers.overlays(layer).stream()
        .map(overlay -> explain(StudyState.of(study).reading(overlay), overlay))
        .reduce((first, second) -> first + "\n" + second)
        .orElse("No plug-in adds an overlay.");
  }

  private static String explain(Reading reading, String overlay) {
    return reading
        .fault()
        .or(() -> reading.legend().map(LabelServices::explain))
        .orElseGet(() -> StudyState.overlay(overlay).title());
  }

  private static String explain(Legend legend) {
    StringBuilder text = new StringBuilder(legend.title() + " (" + legend.scope() + ")");
    for (Legend.Entry entry : legend.entries()) {
      text.append(APART).append(Glyphs.of(entry.sample())).append(entry.meaning());
    }
    return text.toString();
  }

  private static String name(EObject element) {
    boolean named = Elements.nameAttribute(element) != null;
    return named ? Captions.title(element) : Elements.name(element);
  }

  private static String facts(EObject element) {
    Formats formats = Formats.of(Fields.study(element));
    return element instanceof Incentive incentive
        ? formats.rate(incentive.getRate())
        : Captions.facts(element, formats);
  }

  private static Optional<String> figures(EObject element, EObject view, String between) {
    return marks(element, view).stream()
        .map(mark -> Glyphs.of(mark.gauge()) + mark.text())
        .distinct()
        .reduce((first, second) -> first + between + second);
  }

  private static List<Mark> marks(EObject element, EObject view) {
    StudyState state = StudyState.of(element);
    return Views.activeLayers(view).stream()
        .flatMap(layer -> Layers.overlays(layer).stream())
        .flatMap(overlay -> state.reading(overlay).mark(element).stream())
        .toList();
  }
}

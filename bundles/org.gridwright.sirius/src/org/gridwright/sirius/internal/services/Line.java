package org.gridwright.sirius.internal.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Dso;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.presentation.overlay.Legend;
import org.gridwright.presentation.overlay.Mark;
import org.gridwright.presentation.overlay.Reading;
import org.gridwright.sirius.internal.host.Views;
import org.gridwright.sirius.internal.study.StudyState;

/** One line of a row's text, and the gauge that is drawn before it. */
record Line(Gauge gauge, String text) {
  /** Room for the sign that Sirius puts in the legend's corner, as the study has other diagrams. */
  private static final String CORNER = "\u00a0".repeat(5);

  /** Returns what the layers that are on in a view's diagram say of an element. */
  static List<Mark> marks(EObject element, EObject view) {
    Optional<Shown> folded = Shown.folded(element, view);
    return readings(element, view)
        .flatMap(it -> (folded.isPresent() ? folded.get().mark(it) : it.mark(element)).stream())
        .toList();
  }

  static Stream<Reading> readings(EObject element, EObject view) {
    return Views.activeLayers(view).stream()
        .flatMap(layer -> Layers.overlays(layer).stream())
        .map(StudyState.of(element)::reading);
  }

  /** Tells whether a mark's gauge is a power line or a branch. */
  static boolean isOfLine(Mark mark) {
    return mark.gauge().form() == Gauge.Form.LINE;
  }

  /** Returns a line for each mark. A gauge that is the power line's width is not drawn again. */
  static List<Line> figures(EObject element, EObject view) {
    return lines(marks(element, view).stream());
  }

  private static List<Line> lines(Stream<Mark> marks) {
    return marks
        .map(
            mark ->
                new Line(isOfLine(mark) ? Gauge.NONE : mark.gauge(), Labels.oneLine(mark.text())))
        .distinct()
        .toList();
  }

  /**
   * Returns the figures of a box, and under the DSO's a note if they are out of date. Those of a
   * bus's branch are written on the branch.
   */
  static List<Line> caption(EObject element, EObject view) {
    List<Line> lines =
        new ArrayList<>(
            lines(
                marks(element, view).stream()
                    .filter(mark -> !(element instanceof Bus && isOfLine(mark)))));
    // On every box, the note would make the whole diagram shift at the first edit.
    if (element instanceof Dso && !lines.isEmpty() && StudyState.of(element).isOutOfDate()) {
      lines.add(plain("(out of date)"));
    }
    return lines;
  }

  /** Returns what a layer's figures are for, and how to read them. */
  static List<Line> legend(EObject study, String layer) {
    List<Line> lines = new ArrayList<>();
    for (String overlay : Layers.overlays(layer)) {
      Reading reading = StudyState.of(study).reading(overlay);
      Optional<Legend> legend = reading.legend().filter(any -> reading.fault().isEmpty());
      if (legend.isPresent()) {
        lines.add(plain(legend.get().title() + " (" + legend.get().scope() + ")"));
        for (Legend.Entry entry : legend.get().entries()) {
          lines.add(new Line(entry.sample(), Labels.oneLine(entry.meaning()) + CORNER));
        }
      } else {
        lines.add(plain(reading.fault().orElse(StudyState.overlay(overlay).title())));
      }
    }
    return lines.isEmpty() ? List.of(plain("No plug-in adds an overlay.")) : lines;
  }

  static Optional<String> join(List<Line> lines, String between) {
    return lines.stream().map(Line::text).reduce((first, second) -> first + between + second);
  }

  private static Line plain(String text) {
    return new Line(Gauge.NONE, Labels.oneLine(text));
  }
}

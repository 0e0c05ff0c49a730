package org.gridwright.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.diagram.Painter;
import org.gridwright.presentation.diagram.Symbols;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.sirius.internal.study.StudyState;

/**
 * What is drawn before a row's text: an element's icon and its gauges side by side, or else one
 * gauge for each line. Sirius's own gauge is a node's whole shape, which a row cannot have.
 *
 * @param icon the element's, unless the gauges are one above the other
 */
public record Pictogram(Optional<Icon> icon, boolean faded, List<Gauge> gauges, int barLength) {
  private static final String KEY = "Key";
  private static final int ICON = 14;
  private static final int GAP = 3;
  private static final int SIGN = 11;
  private static final int SHORT_BAR = 24;
  private static final int LONG_BAR = 48;
  private static final double THICKEST_SAMPLE = 0.55;

  /** Returns the pictogram of a row that a mapping made for an element, if it has one. */
  public static Optional<Pictogram> of(EObject element, String mapping, EObject view) {
    if (mapping.endsWith(KEY)) {
      String layer = mapping.substring(0, mapping.length() - KEY.length());
      return stacked(gauges(element, Line.legend(element, layer)), SHORT_BAR);
    }
    if (mapping.endsWith("Caption")) {
      return stacked(gauges(element, Line.caption(element, view)), LONG_BAR);
    }
    List<Line> figures = Line.figures(element, view);
    List<Gauge> drawn = gauges(element, figures).stream().filter(Pictogram::isDrawn).toList();
    return Optional.of(
        new Pictogram(Optional.of(Icon.of(element)), isAbsent(figures), drawn, SHORT_BAR));
  }

  static boolean isAbsent(List<Line> figures) {
    return figures.stream().anyMatch(line -> line.gauge().form() == Gauge.Form.DASH);
  }

  public int width() {
    return icon.isPresent()
        ? 1 + ICON + gauges.stream().mapToInt(gauge -> GAP + length(gauge)).sum() + 1
        : 1 + barLength + 1;
  }

  public int height(int lineHeight) {
    return icon.isPresent() ? ICON + 2 : gauges.size() * lineHeight;
  }

  public void paint(Painter painter, int lineHeight) {
    if (icon.isEmpty()) {
      for (int i = 0; i < gauges.size(); i++) {
        Symbols.gauge(painter, gauges.get(i), 1, i * lineHeight + lineHeight / 2, barLength);
      }
      return;
    }
    icon.get().paint(painter, 1, 1, ICON, faded ? Palette.BORDER : icon.get().color());
    int x = 1 + ICON;
    for (Gauge gauge : gauges) {
      Symbols.gauge(painter, gauge, x + GAP, 1 + ICON / 2, barLength);
      x += GAP + length(gauge);
    }
  }

  private int length(Gauge gauge) {
    return Symbols.isSign(gauge) ? SIGN : barLength;
  }

  private static boolean isDrawn(Gauge gauge) {
    return gauge.form() != Gauge.Form.NONE;
  }

  private static Optional<Pictogram> stacked(List<Gauge> gauges, int barLength) {
    return Optional.of(new Pictogram(Optional.empty(), false, gauges, barLength))
        .filter(any -> gauges.stream().anyMatch(Pictogram::isDrawn));
  }

  private static List<Gauge> gauges(EObject element, List<Line> lines) {
    boolean stale = StudyState.of(element).isOutOfDate();
    return lines.stream()
        .map(Line::gauge)
        .map(it -> new Gauge(it.form(), share(it), stale ? Palette.LINE : it.color()))
        .toList();
  }

  /** In steps, so that rows share images. Only nothing looks empty, and only everything full. */
  static double share(Gauge gauge) {
    double share = gauge.share() * (gauge.form() == Gauge.Form.LINE ? THICKEST_SAMPLE : 1);
    return share < 1e-9 || share > 1 - 1e-9
        ? Math.rint(share)
        : Math.max(1, Math.min(LONG_BAR - 1, Math.rint(share * LONG_BAR))) / LONG_BAR;
  }
}

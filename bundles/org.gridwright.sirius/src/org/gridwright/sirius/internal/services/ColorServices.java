package org.gridwright.sirius.internal.services;

import org.eclipse.emf.ecore.EObject;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.diagram.Icon;
import org.gridwright.presentation.overlay.Gauge;
import org.gridwright.sirius.internal.study.StudyState;

/**
 * The colours, which Sirius asks for one part at a time. A palette lies outside the viewpoint,
 * where AQL's validator sees no services, so it calls these with {@code service:} and no arguments.
 */
public final class ColorServices {
  public int inkRed(EObject element) {
    return ink(element).red();
  }

  public int inkGreen(EObject element) {
    return ink(element).green();
  }

  public int inkBlue(EObject element) {
    return ink(element).blue();
  }

  public int accentRed(EObject element) {
    return accent(element).red();
  }

  public int accentGreen(EObject element) {
    return accent(element).green();
  }

  public int accentBlue(EObject element) {
    return accent(element).blue();
  }

  public int washRed(EObject element) {
    return wash(element).red();
  }

  public int washGreen(EObject element) {
    return wash(element).green();
  }

  public int washBlue(EObject element) {
    return wash(element).blue();
  }

  public int lineRed(EObject element) {
    return Palette.LINE.red();
  }

  public int lineGreen(EObject element) {
    return Palette.LINE.green();
  }

  public int lineBlue(EObject element) {
    return Palette.LINE.blue();
  }

  public int networkRed(EObject element) {
    return Palette.NETWORK.red();
  }

  public int networkGreen(EObject element) {
    return Palette.NETWORK.green();
  }

  public int networkBlue(EObject element) {
    return Palette.NETWORK.blue();
  }

  public int loadingRed(EObject element) {
    return strain(element, "loading").red();
  }

  public int loadingGreen(EObject element) {
    return strain(element, "loading").green();
  }

  public int loadingBlue(EObject element) {
    return strain(element, "loading").blue();
  }

  public int voltageRed(EObject element) {
    return strain(element, "voltage").red();
  }

  public int voltageGreen(EObject element) {
    return strain(element, "voltage").green();
  }

  public int voltageBlue(EObject element) {
    return strain(element, "voltage").blue();
  }

  private static Rgb strain(EObject bus, String overlay) {
    return Shown.gauge(bus, overlay).map(Gauge::color).orElse(Palette.NETWORK);
  }

  private static Rgb ink(EObject element) {
    return StudyState.of(element).isOutOfDate() ? Palette.MUTED : Palette.INK;
  }

  private static Rgb accent(EObject element) {
    return Icon.of(element).color();
  }

  private static Rgb wash(EObject element) {
    return accent(element).tint(0.06);
  }
}

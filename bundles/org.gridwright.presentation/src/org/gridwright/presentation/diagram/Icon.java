package org.gridwright.presentation.diagram;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Battery;
import org.gridwright.model.study.Bus;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Horizon;
import org.gridwright.model.study.Incentive;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.Policy;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Program;
import org.gridwright.model.study.Reinforcement;
import org.gridwright.model.study.Risk;
import org.gridwright.model.study.Rule;
import org.gridwright.model.study.Site;
import org.gridwright.model.study.Substitution;
import org.gridwright.model.study.Unit;
import org.gridwright.model.study.Weather;
import org.gridwright.presentation.Palette;
import org.gridwright.presentation.Rgb;
import org.gridwright.presentation.picture.Raster;

/** Line drawings for the kinds of element, sharp at any size. */
public enum Icon {
  // Paths as in SVG on a square of 16, with O for a circle's centre and radius.
  STUDY(Palette.NETWORK, "M3.5 1.5 L9.5 1.5 12.5 4.5 12.5 14.5 3.5 14.5 Z M6 8 L10 8 M6 11 L10 11"),
  GRID(
      Palette.NETWORK,
      "M4.5 14.5 L6.8 4.5 8 1.5 9.2 4.5 11.5 14.5 8 11.5 Z M2.5 6.3 L2.5 4.5 13.5 4.5 13.5 6.3"
          + " M3.5 9.8 L3.5 8.2 12.5 8.2 12.5 9.8"),
  DSO(Palette.NETWORK, "O5.7 8 4.2 O10.3 8 4.2"),
  SITE(
      Palette.GENERATION,
      "M8 14.5 C5 11 3.5 8.8 3.5 6.2 3.5 0.2 12.5 0.2 12.5 6.2 12.5 8.8 11 11 8 14.5 Z O8 6.3 1.6"),
  SOLAR(
      Palette.SOLAR,
      "O8 8 2.7 M8 1.3 L8 3 M8 13 L8 14.7 M1.3 8 L3 8 M13 8 L14.7 8 M3.3 3.3 L4.4 4.4"
          + " M11.6 11.6 L12.7 12.7 M3.3 12.7 L4.4 11.6 M11.6 4.4 L12.7 3.3"),
  WIND(
      Palette.WIND,
      "O8 7 1 M8 6 L8 1 M7 7.6 L3 10 M9 7.6 L13 10 M8 8 L8 14.5 M5.5 14.5 L10.5 14.5"),
  GENERATOR(Palette.GENERATION, "M9 1.5 L3.5 9 7.5 9 7 14.5 12.5 7 8.5 7 Z"),
  BATTERY(
      Palette.BATTERY,
      "M1.5 4.5 L13 4.5 13 11.5 1.5 11.5 Z M14.8 6.8 L14.8 9.2 M4.3 6.8 L4.3 9.2 M7 6.8 L7 9.2"),
  BUS(
      Palette.NETWORK,
      "M7.4 2 L7.4 14 8.6 14 8.6 2 Z M1.5 5.5 L7.4 5.5 M8.6 5.5 L14.5 5.5 M8.6 10.5 L14.5 10.5"),
  REINFORCEMENT(
      Palette.NETWORK, "M2 3 L2 13 M14 3 L14 13 M2 5 L14 5 M8 7.7 L8 13.3 M5.2 10.5 L10.8 10.5"),
  AGGREGATOR(
      Palette.DEMAND,
      "O8 3.6 2.1 O3.4 12.4 1.9 O12.6 12.4 1.9 M8 5.7 L8 8.2 M3.4 10.5 L3.4 8.2 12.6 8.2 12.6 10.5"),
  PROGRAM(Palette.PROGRAM, "O8 8 6 M8 4.7 L8 8.2 10.4 9.6"),
  INCENTIVE(Palette.PROGRAM, "M2 2 L8 2 14 8 8 14 2 8 Z O5.3 5.3 0.7"),
  // A study does not say what a consumer is, so neither icon shows a kind of building.
  CONSUMER(Palette.DEMAND, "O8 4.8 2.8 M2.5 14 C2.5 8.3 13.5 8.3 13.5 14 Z"),
  LARGE_CONSUMER(
      Palette.DEMAND,
      "M3 14 L3 2 10 2 10 14 M10 6.5 L13.5 6.5 13.5 14 M1.5 14 L14.8 14 M5.5 5 L7.5 5 M5.5 8 L7.5 8 M5.5 11 L7.5 11"),
  LOAD(
      Palette.DEMAND,
      "M6 1.5 L6 5 M10 1.5 L10 5 M4 5 L12 5 12 7.5 C12 12.5 4 12.5 4 7.5 Z M8 11.3 L8 14.5"),
  PROFILE(Palette.NETWORK, "M2 2 L2 14 14.5 14 M4.5 11 C7 11 6.5 4 9 4 11 4 11.5 9 14 9"),
  HORIZON(
      Palette.NETWORK,
      "M2.5 3.5 L13.5 3.5 13.5 14 2.5 14 Z M2.5 7 L13.5 7 M5.5 2 L5.5 4.5 M10.5 2 L10.5 4.5"),
  WEATHER(
      Palette.NETWORK,
      "M4.5 12.5 C0.5 12.5 0.5 7 4.3 7 5 2.3 11.3 2.6 11.6 7.3 15.3 7.3 15.3 12.5 11.6 12.5 Z"),
  POLICY(
      Palette.NETWORK,
      "O5.5 4.5 1.8 O10.5 11.5 1.8 M2 4.5 L3.7 4.5 M7.3 4.5 L14 4.5 M2 11.5 L8.7 11.5 M12.3 11.5 L14 11.5"),
  RISK(Palette.NETWORK, "M8 1.7 L13 3.7 C13 9 12 12.3 8 14.4 4 12.3 3 9 3 3.7 Z"),
  RULE(Palette.NETWORK, "M2 4 L3.5 5.5 6 2.5 M8.5 4 L14 4 M2 11.5 L3.5 13 6 10 M8.5 11.5 L14 11.5"),
  SUBSTITUTION(
      Palette.NETWORK,
      "M2.5 5 L13 5 M10.5 2.5 L13 5 10.5 7.5 M13.5 11 L3 11 M5.5 8.5 L3 11 5.5 13.5");

  private static final double SQUARE = 16;
  private static final Map<Class<?>, Icon> BY_CLASS =
      Map.ofEntries(
          Map.entry(Dso.class, DSO),
          Map.entry(Site.class, SITE),
          Map.entry(Battery.class, BATTERY),
          Map.entry(Bus.class, BUS),
          Map.entry(Reinforcement.class, REINFORCEMENT),
          Map.entry(Aggregator.class, AGGREGATOR),
          Map.entry(Program.class, PROGRAM),
          Map.entry(Incentive.class, INCENTIVE),
          Map.entry(Load.class, LOAD),
          Map.entry(Profile.class, PROFILE),
          Map.entry(Horizon.class, HORIZON),
          Map.entry(Weather.class, WEATHER),
          Map.entry(Policy.class, POLICY),
          Map.entry(Risk.class, RISK),
          Map.entry(Rule.class, RULE),
          Map.entry(Substitution.class, SUBSTITUTION));

  private final Rgb color;
  private final Path2D path = new Path2D.Double();

  Icon(Rgb color, String outline) {
    this.color = color;
    for (String command : outline.split(" (?=[A-Z])")) {
      trace(command);
    }
  }

  /** Returns the icon of an element. */
  public static Icon of(EObject element) {
    if (element instanceof Unit unit) {
      return switch (unit.getTechnology()) {
        case PV -> SOLAR;
        case WIND -> WIND;
        case OTHER -> GENERATOR;
      };
    }
    if (element instanceof Consumer) {
      return element.eContainer() instanceof Dso ? LARGE_CONSUMER : CONSUMER;
    }
    return BY_CLASS.entrySet().stream()
        .filter(entry -> entry.getKey().isInstance(element))
        .map(Map.Entry::getValue)
        .findAny()
        .orElse(STUDY);
  }

  /** Returns the icon's own colour. */
  public Rgb color() {
    return color;
  }

  /** Paints the icon into a square. */
  public void paint(Painter painter, double x, double y, double size, Rgb ink) {
    double scale = size / SQUARE;
    AffineTransform place = new AffineTransform(scale, 0, 0, scale, x, y);
    painter.stroke(place.createTransformedShape(path), new Pen(ink, 1.35 * scale));
  }

  /** Returns how much ink each pixel of a square gets, from 0 to 255, row by row. */
  public byte[] coverage(int size) {
    int[] pixels =
        Raster.pixels(
            Raster.paint(
                size, size, 1, g -> paint(new ImagePainter(g), 0, 0, size, Palette.PAPER)));
    byte[] coverage = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      coverage[i] = (byte) pixels[i];
    }
    return coverage;
  }

  private void trace(String command) {
    double[] n =
        Arrays.stream(command.substring(1).split(" "))
            .filter(number -> !number.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    switch (command.charAt(0)) {
      case 'M' -> path.moveTo(n[0], n[1]);
      case 'L' -> {
        for (int i = 0; i < n.length; i += 2) {
          path.lineTo(n[i], n[i + 1]);
        }
      }
      case 'C' -> {
        for (int i = 0; i < n.length; i += 6) {
          path.curveTo(n[i], n[i + 1], n[i + 2], n[i + 3], n[i + 4], n[i + 5]);
        }
      }
      case 'O' -> path.append(Shapes.circle(n[0], n[1], n[2]), false);
      default -> path.closePath();
    }
  }
}

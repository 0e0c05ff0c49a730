package org.gridwright.presentation;

import java.util.List;
import org.gridwright.model.study.Technology;

/**
 * The product's colours. All hues but that of storage are Okabe and Ito's, which colour-blind
 * people tell apart.
 */
public final class Palette {
  /** Behind the diagram. */
  public static final Rgb CANVAS = Rgb.of(0xF4F6F8);

  /** Boxes and charts. */
  public static final Rgb PAPER = Rgb.of(0xFFFFFF);

  /** Grid lines, dividers and the empty part of a bar. */
  public static final Rgb RULE = Rgb.of(0xE3E8ED);

  /** The outline of a box. */
  public static final Rgb BORDER = Rgb.of(0xC5CED8);

  /** Power lines, and symbols for what is absent. */
  public static final Rgb LINE = Rgb.of(0x8795A4);

  /** Text. */
  public static final Rgb INK = Rgb.of(0x1F2933);

  /** Text of lesser weight. */
  public static final Rgb MUTED = Rgb.of(0x5C6877);

  /** What the user has selected. */
  public static final Rgb SELECTION = Rgb.of(0x1A73E8);

  /** The grid and the DSO. */
  public static final Rgb NETWORK = Rgb.of(0x3E4C59);

  /** Sites and what they generate. */
  public static final Rgb GENERATION = Rgb.of(0x009E73);

  /** Aggregators, consumers and what they use. */
  public static final Rgb DEMAND = Rgb.of(0x0072B2);

  /** Programs and their events. */
  public static final Rgb PROGRAM = Rgb.of(0xCC79A7);

  /** Solar units. */
  public static final Rgb SOLAR = Rgb.of(0xE69F00);

  /** Wind units. */
  public static final Rgb WIND = Rgb.of(0x56B4E9);

  /** Batteries. */
  public static final Rgb BATTERY = Rgb.of(0x7B52AB);

  /** A gain, or a promise kept. */
  public static final Rgb GOOD = GENERATION;

  /** A warning. */
  public static final Rgb WARNING = SOLAR;

  /** An error, or a limit that is reached. */
  public static final Rgb ERROR = Rgb.of(0xD55E00);

  private static final List<Rgb> SERIES = List.of(DEMAND, SOLAR, GENERATION, PROGRAM, WIND, ERROR);

  private Palette() {}

  /** Returns the colour of a technology. */
  public static Rgb of(Technology technology) {
    return switch (technology) {
      case PV -> SOLAR;
      case WIND -> WIND;
      case OTHER -> GENERATION;
    };
  }

  /** Returns the colour for one of several curves that have no colour of their own. */
  public static Rgb series(int index) {
    return SERIES.get(index % SERIES.size());
  }
}

package org.gridwright.presentation;

import java.util.Locale;

/** An opaque colour, with each part from 0 to 255. */
public record Rgb(int red, int green, int blue) {
  /** Returns the colour written as {@code 0xRRGGBB}. */
  public static Rgb of(int hex) {
    return new Rgb(hex >> 16 & 0xFF, hex >> 8 & 0xFF, hex & 0xFF);
  }

  /** Returns a share of this colour mixed into white. */
  public Rgb tint(double share) {
    return new Rgb(tint(red, share), tint(green, share), tint(blue, share));
  }

  /** Returns the colour as CSS writes it. */
  public String hex() {
    return String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue);
  }

  private static int tint(int part, double share) {
    return (int) Math.round(255 - (255 - part) * share);
  }
}

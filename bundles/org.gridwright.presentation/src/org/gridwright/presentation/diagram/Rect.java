package org.gridwright.presentation.diagram;

/** An area of the scene. */
public record Rect(double x, double y, double width, double height) {
  /** Returns the x of the right edge. */
  public double right() {
    return x + width;
  }

  /** Returns the y of the lower edge. */
  public double bottom() {
    return y + height;
  }

  /** Returns the x of the middle. */
  public double centerX() {
    return x + width / 2;
  }

  /** Returns the y of the middle. */
  public double centerY() {
    return y + height / 2;
  }

  /** Tells whether a point lies inside. */
  public boolean contains(double px, double py) {
    return px >= x && px < right() && py >= y && py < bottom();
  }

  /** Tells whether another area lies wholly inside. */
  public boolean contains(Rect other) {
    return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
  }

  /** Tells whether two areas share more than an edge. */
  public boolean intersects(Rect other) {
    return other.x < right() && x < other.right() && other.y < bottom() && y < other.bottom();
  }

  /** Returns the least area that holds both. */
  public Rect union(Rect other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new Rect(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  /** Returns this area with a margin on every side. */
  public Rect grown(double margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  Rect at(double newX, double newY) {
    return new Rect(newX, newY, width, height);
  }

  /** Mirrors in the diagonal, so that one piece of geometry serves rows and columns. */
  Rect transposed() {
    return new Rect(y, x, height, width);
  }
}

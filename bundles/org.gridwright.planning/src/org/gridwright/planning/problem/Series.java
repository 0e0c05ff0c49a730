package org.gridwright.planning.problem;

import java.util.Arrays;

/** A number for each step of each typical day. Immutable. */
public final class Series {
  /** The text of a series that is scaled to nothing. */
  static final String NOTHING = "0";

  // Days share their shapes, so that ten thousand loads over one profile cost little memory.
  private final double[][] shapes;
  private final double[] growth;
  private final double scale;

  Series(double[][] shapes, double[] growth, double scale) {
    this.shapes = shapes;
    this.growth = growth;
    this.scale = scale;
  }

  /** Returns the value in one step. */
  public double at(int day, int step) {
    return scale * growth[day] * shapes[day][step];
  }

  /** Returns a day's values in a new array. */
  public double[] day(int day) {
    double[] values = new double[shapes[day].length];
    addTo(values, day, 1);
    return values;
  }

  /** Adds a multiple of a day's values to an array. */
  public void addTo(double[] sum, int day, double times) {
    double factor = times * scale * growth[day];
    double[] shape = shapes[day];
    for (int step = 0; step < shape.length; step++) {
      sum[step] += factor * shape[step];
    }
  }

  /** Returns the sum of a day's values, each times a weight. */
  public double dot(int day, double[] weights) {
    double[] shape = shapes[day];
    double sum = 0;
    for (int step = 0; step < shape.length; step++) {
      sum += shape[step] * weights[step];
    }
    return scale * growth[day] * sum;
  }

  /** Returns the sum of a day's values. */
  public double sum(int day) {
    double sum = 0;
    for (double value : shapes[day]) {
      sum += value;
    }
    return scale * growth[day] * sum;
  }

  @Override
  public String toString() {
    return scale == 0 ? NOTHING : shapes.length + " days";
  }

  Series times(double factor) {
    return new Series(shapes, growth, scale * factor);
  }

  Series times(double[] byDay) {
    double[] product = new double[growth.length];
    Arrays.setAll(product, day -> growth[day] * byDay[day]);
    return new Series(shapes, product, scale);
  }

  double[][] shapes() {
    return shapes;
  }

  double[] growth() {
    return growth;
  }

  double scale() {
    return scale;
  }
}

package org.gridwright.presentation.chart;

import org.gridwright.presentation.Rgb;

/**
 * One horizontal bar of a chart.
 *
 * @param figure its value as it is written beside it
 */
public record Bar(String name, double value, String figure, Rgb color) {}

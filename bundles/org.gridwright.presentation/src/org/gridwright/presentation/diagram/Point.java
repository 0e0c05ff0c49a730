package org.gridwright.presentation.diagram;

/** A place in the scene. */
public record Point(double x, double y) {}

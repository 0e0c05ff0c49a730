package org.gridwright.planning.problem;

/** A weather and its probability. */
public record WeatherData(String name, double probability) {}

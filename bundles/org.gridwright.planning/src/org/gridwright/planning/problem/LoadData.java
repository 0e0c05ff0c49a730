package org.gridwright.planning.problem;

import org.gridwright.planning.extension.Flexibility;

/** One member's load: its base, with scale and growth applied, and how it may change. */
public record LoadData(String name, Series base, Flexibility flexibility) {}

/**
 * How a plug-in adds a kind of load, a constraint or a cost. It offers a {@link
 * org.gridwright.planning.extension.LoadKind} or a {@link
 * org.gridwright.planning.extension.RuleKind} as an OSGi service, or in {@code META-INF/services}
 * outside OSGi.
 *
 * <p>Each rule is stated twice: as rows of a model, and as a check of a finished plan. Write the
 * two apart, so that a mistake in one is caught by the other.
 */
package org.gridwright.planning.extension;

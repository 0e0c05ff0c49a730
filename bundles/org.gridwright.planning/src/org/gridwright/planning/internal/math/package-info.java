/** Arithmetic that the formulation and the audit may both use. */
package org.gridwright.planning.internal.math;

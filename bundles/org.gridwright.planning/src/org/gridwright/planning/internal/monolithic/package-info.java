/** Solves the whole model at once. */
package org.gridwright.planning.internal.monolithic;

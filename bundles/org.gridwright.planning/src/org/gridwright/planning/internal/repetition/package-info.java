/** How consumers repeat a typical day's schedule on a real day, within that day's rules. */
package org.gridwright.planning.internal.repetition;

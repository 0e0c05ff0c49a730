/** Keeps plan folders over time: saving, restoring, and following a renamed policy. */
package org.gridwright.planning.store;

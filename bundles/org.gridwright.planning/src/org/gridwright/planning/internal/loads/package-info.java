/** The four kinds of load (29), which reach the planner in the same way as a plug-in's. */
package org.gridwright.planning.internal.loads;

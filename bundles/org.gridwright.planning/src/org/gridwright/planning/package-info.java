/** The planner: finds the plan that is best for the DSO and keeps every promise. */
package org.gridwright.planning;

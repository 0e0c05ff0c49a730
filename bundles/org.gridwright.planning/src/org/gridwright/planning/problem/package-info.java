/**
 * An immutable snapshot of a study under one policy, in plain numbers. A solve runs on it while the
 * user keeps editing. Units are kW, kWh, hours and the study's currency.
 */
package org.gridwright.planning.problem;

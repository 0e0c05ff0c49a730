/** A plan run through every real day of the profiles that have a full year. */
package org.gridwright.planning.replay;

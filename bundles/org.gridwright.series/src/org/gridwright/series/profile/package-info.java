/** From a column of a table to a profile of a study. */
package org.gridwright.series.profile;

/** What one solve runs on: its best plan and bound, its clock, its threads and its tuning. */
package org.gridwright.planning.internal.run;

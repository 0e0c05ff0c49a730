/** What a little more would be worth to a finished plan: a kW of relief, or one more candidate. */
package org.gridwright.planning.margin;

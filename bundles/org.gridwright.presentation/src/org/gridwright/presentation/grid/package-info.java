/** What a plan means for its network, in words, tables and charts. */
package org.gridwright.presentation.grid;

/** The flows and voltages that a plan gives its network. */
package org.gridwright.planning.network;

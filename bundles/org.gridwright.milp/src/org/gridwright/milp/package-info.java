/** A mixed-integer linear model that belongs to no solver, and the service that solves it. */
package org.gridwright.milp;

/**
 * A simplex method for the linear program of one consumer's day, or of one operating day. A solve
 * has hundreds of thousands of them, each a few pivots from the last, and a general solver spends
 * longer on setting one up than this spends on solving it.
 */
package org.gridwright.milp.simplex;

/**
 * An interior-point method for the restricted master. Its days are nearly independent and its
 * columns dense, which a general solver cannot use; and it must stop early, at central prices, and
 * go on from there when columns are added.
 */
package org.gridwright.milp.interior;

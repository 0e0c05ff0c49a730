/**
 * Dantzig–Wolfe decomposition. A block is one consumer's day. The restricted master mixes each
 * block's known columns under the rules that tie blocks together, and its prices call forth better
 * columns. Those rules enter through an augmented Lagrangian, which steadies the prices. Any prices
 * give a proven bound, so nothing that steers them needs to be exact.
 */
package org.gridwright.planning.internal.master;

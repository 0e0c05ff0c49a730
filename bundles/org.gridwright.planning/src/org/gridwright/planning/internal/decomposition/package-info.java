/**
 * Solves by prices. Each consumer's day is a small linear program that answers prices with a
 * proposal; a master mixes the proposals and moves the prices. Any prices give a proven bound, so
 * nothing that steers them needs to be exact. {@code docs/solving.md} has the whole method.
 */
package org.gridwright.planning.internal.decomposition;

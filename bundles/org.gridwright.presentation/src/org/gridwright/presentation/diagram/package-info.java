/**
 * The diagrams of a study, for any toolkit. A {@code Layout} says where the boxes are, a {@code
 * Scene} or a {@code NetworkScene} adds an overlay and findings, and a {@code Painter} puts it on a
 * screen or in a file. Lengths are pixels at a zoom of 100%.
 */
package org.gridwright.presentation.diagram;

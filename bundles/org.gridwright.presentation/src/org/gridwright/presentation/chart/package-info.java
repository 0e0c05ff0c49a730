/** Charts for any toolkit: described here, drawn by JFreeChart into an image or as SVG. */
package org.gridwright.presentation.chart;

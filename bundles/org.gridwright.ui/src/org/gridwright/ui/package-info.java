/** Puts the presentation bundle's diagrams, icons and charts on SWT. */
package org.gridwright.ui;

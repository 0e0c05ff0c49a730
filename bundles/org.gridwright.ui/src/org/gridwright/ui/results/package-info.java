/** Views of a plan that any window can host. A plug-in adds its own as a {@code ResultView}. */
package org.gridwright.ui.results;

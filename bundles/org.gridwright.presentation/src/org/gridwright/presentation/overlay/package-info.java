/** A plan's figures as marks on the diagram. A plug-in adds its own as an {@code Overlay}. */
package org.gridwright.presentation.overlay;

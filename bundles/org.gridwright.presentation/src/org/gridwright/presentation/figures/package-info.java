/** What every front end says of a plan beyond its audited figures. */
package org.gridwright.presentation.figures;

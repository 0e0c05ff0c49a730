/** Which policy? Solves several and sets them side by side. */
package org.gridwright.analysis.compare;

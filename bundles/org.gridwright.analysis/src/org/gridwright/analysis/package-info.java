/** What comparisons and sweeps share: many solves, and the few figures that are kept of each. */
package org.gridwright.analysis;

/** The typical days of a study: which dates go together, and how many of them are enough. */
package org.gridwright.model.days;

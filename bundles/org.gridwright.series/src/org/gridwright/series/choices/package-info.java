/** What the user settles about an import, and what the import says in return. */
package org.gridwright.series.choices;

/** Changing a study, without a toolkit: new elements, edits, undo, and values as text. */
package org.gridwright.presentation.editing;

/** What a study and its plan are called, and what their figures come to. Needs no display. */
package org.gridwright.presentation;

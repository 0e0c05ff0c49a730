/** Events for a known change of load: which it allows, and which a promise needs. */
package org.gridwright.planning.internal.events;

/** Completes orders and schedules to a plan. */
package org.gridwright.planning.internal.dispatch;

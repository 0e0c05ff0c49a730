/** The AC power flow that checks a plan's network, which was planned with no line losses. */
package org.gridwright.presentation.flow;

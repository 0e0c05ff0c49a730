/** Why a policy has no plan, and what holds a plan back. */
package org.gridwright.planning.explain;

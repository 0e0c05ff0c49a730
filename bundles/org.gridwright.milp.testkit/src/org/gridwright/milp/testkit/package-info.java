/** The JUnit 5 tests that every solver must pass. */
package org.gridwright.milp.testkit;

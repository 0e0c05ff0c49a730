/** Loading, saving and validating a study, and what the metamodel says about its attributes. */
package org.gridwright.model;

/**
 * The rules of the model as rows and columns, one rule a class. Numbers in brackets are the paper's
 * equations.
 */
package org.gridwright.planning.internal.formulation;

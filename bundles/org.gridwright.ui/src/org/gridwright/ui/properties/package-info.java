/** Forms that are made from the metamodel, so that a new attribute needs no code here. */
package org.gridwright.ui.properties;

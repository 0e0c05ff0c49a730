/** A network as a file has it, and the service by which a plug-in adds a format of such files. */
package org.gridwright.network;

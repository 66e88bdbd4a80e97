/** Laboratory files: what their columns, units and signs mean, and the tests that they hold. */
package org.soilpoint.data;

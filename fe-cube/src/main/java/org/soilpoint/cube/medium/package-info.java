/** What fills the pores: storage, flow and conduction. Equations are those of docs/cube.md. */
package org.soilpoint.cube.medium;

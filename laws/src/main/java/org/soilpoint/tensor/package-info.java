/** Symmetric second-order tensors and their stiffness matrices, held in plain arrays. */
package org.soilpoint.tensor;

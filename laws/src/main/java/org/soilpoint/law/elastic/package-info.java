/** Isotropic linear elasticity. */
package org.soilpoint.law.elastic;

/**
 * The paper's transport model, with a method for each family of equations. Start at {@link
 * org.fairlift.solver.formulation.TransportModel}.
 */
package org.fairlift.solver.formulation;

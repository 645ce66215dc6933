/**
 * The paper's methods B and HF, as mixed-integer programmes on SCIP. Start at {@link
 * org.fairlift.solver.exact.ModelB}.
 */
package org.fairlift.solver.exact;

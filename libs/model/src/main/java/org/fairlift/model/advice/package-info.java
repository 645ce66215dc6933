/**
 * Explains shortages, and finds what would help. Start at {@link
 * org.fairlift.model.advice.Diagnosis}, then {@link org.fairlift.model.advice.Remedies} and {@link
 * org.fairlift.model.advice.Sweeps}.
 */
package org.fairlift.model.advice;

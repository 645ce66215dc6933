/**
 * Answers why, what-if and sweep questions, and has transport plan the situations that they
 * suppose. Start at {@link AdviceQueries}.
 */
package org.fairlift.services.plan.advice;

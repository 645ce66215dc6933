/**
 * Measures the solver and the readers, on situation files or generated cases. Start at {@link
 * org.fairlift.benchmarks.Benchmarks}, which lists the commands.
 */
package org.fairlift.benchmarks;

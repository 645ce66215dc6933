/**
 * The commands {@code why}, {@code what-if} and {@code sweep}, which say what would help. Start at
 * {@link org.fairlift.cli.advice.WhyCommand}.
 */
package org.fairlift.cli.advice;

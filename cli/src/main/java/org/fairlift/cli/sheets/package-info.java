/**
 * The commands {@code init}, {@code validate} and {@code convert}, which prepare input. Start at
 * {@link org.fairlift.cli.sheets.ValidateCommand}.
 */
package org.fairlift.cli.sheets;

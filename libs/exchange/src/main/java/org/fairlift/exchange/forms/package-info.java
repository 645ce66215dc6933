/**
 * Reads a situation or report in whichever form it comes: JSON, a workbook or CSV files. Start at
 * {@link org.fairlift.exchange.forms.Bundle}.
 */
package org.fairlift.exchange.forms;

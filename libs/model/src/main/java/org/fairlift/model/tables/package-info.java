/**
 * The tables in which users state a situation, and the rules that their rows must meet. Start at
 * {@link org.fairlift.model.tables.Table}, which defines every column; {@link
 * org.fairlift.model.tables.SituationAssembly} says what each means for planning.
 */
package org.fairlift.model.tables;

/**
 * Warns of input that is valid but looks like a mistake, such as a weight in the wrong unit. Start
 * at {@link org.fairlift.model.doubts.Doubts}.
 */
package org.fairlift.model.doubts;

/**
 * What is planned from: centres, commodities, stock, demand, roads and vehicles. Start at {@link
 * org.fairlift.model.situation.Situation}.
 */
package org.fairlift.model.situation;

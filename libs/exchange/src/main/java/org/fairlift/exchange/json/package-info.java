/**
 * Situations, reports and fronts to and from JSON, and roads from GeoJSON. Start at {@link
 * org.fairlift.exchange.json.SituationJson}.
 */
package org.fairlift.exchange.json;

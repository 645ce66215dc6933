/**
 * Writes the movements of a plan as GeoJSON. Start at {@link
 * org.fairlift.exchange.maps.MovementMap}.
 */
package org.fairlift.exchange.maps;

/**
 * Finds the quickest route of each vehicle between centres, in each road scenario. Start at {@link
 * org.fairlift.model.routing.Routes}.
 */
package org.fairlift.model.routing;

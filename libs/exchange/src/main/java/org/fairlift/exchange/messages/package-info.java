/**
 * Converts the model to and from protobuf messages. Start at {@link
 * org.fairlift.exchange.messages.SituationMessages} for input, and {@link
 * org.fairlift.exchange.messages.FrontMessages} for results.
 */
package org.fairlift.exchange.messages;

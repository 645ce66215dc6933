/**
 * Reaches a running Fairlift over gRPC, to send it situations and reports and to watch its fronts.
 * Start at {@link org.fairlift.cli.client.SubmitCommand}; {@link
 * org.fairlift.cli.client.ServerOptions} finds the server.
 */
package org.fairlift.cli.client;

/**
 * The commands that make, list and revoke access tokens. Start at {@link
 * org.fairlift.cli.tokens.TokenCommand}.
 */
package org.fairlift.cli.tokens;

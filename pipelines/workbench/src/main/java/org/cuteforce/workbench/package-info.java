/**
 * The server behind {@code cuteforce workbench}. It keeps no sessions: both parsers are
 * deterministic, so each request says all that the user has done, and the server replays it. This
 * package serves the command, and is no API.
 */
@NullMarked
package org.cuteforce.workbench;

import org.jspecify.annotations.NullMarked;

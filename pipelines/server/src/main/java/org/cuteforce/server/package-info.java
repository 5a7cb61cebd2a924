/** The parser as a service: over HTTP, and over a pipe for the Python client. */
@NullMarked
package org.cuteforce.server;

import org.jspecify.annotations.NullMarked;

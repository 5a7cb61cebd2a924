/** What the server and the workbench share of HTTP: Jetty, replies and refusals. */
@NullMarked
package org.cuteforce.server.http;

import org.jspecify.annotations.NullMarked;

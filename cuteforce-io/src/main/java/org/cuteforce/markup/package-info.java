/** Reads HTML, Markdown, mail and subtitles as text, with offsets into the original. */
@NullMarked
package org.cuteforce.markup;

import org.jspecify.annotations.NullMarked;

package org.cuteforce.batch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the input folder that should have an output.
 *
 * @param name its path from the input folder, with slashes
 * @param obstacle why it can have none, if that shows without reading it
 */
record Document(Path file, String name, @Nullable String obstacle) {}

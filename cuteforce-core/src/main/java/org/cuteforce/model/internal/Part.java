package org.cuteforce.model.internal;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/**
 * One kind of trained thing in a model, and how it is stored.
 *
 * @param name its name in a model file
 * @param reader decodes it, and may ask the model for the parts that it builds on
 * @param writer encodes it
 */
public record Part<T>(
    String name, BiFunction<ModelInput, Parts, T> reader, BiConsumer<T, ModelOutput> writer) {}

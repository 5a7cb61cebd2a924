package org.cuteforce.name;

/** A name. */
public record Name(int first, int end, String type) {}

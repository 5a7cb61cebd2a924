package org.cuteforce.uima;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Tells NullAway that UIMA calls a method before any other, so that it may set fields. */
@Target(ElementType.METHOD)
@interface Initializer {}

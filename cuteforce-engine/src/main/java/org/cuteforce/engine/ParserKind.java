package org.cuteforce.engine;

/** The two parsers. */
public enum ParserKind {
  /** The shift-reduce parser, which gives derivations of the ERG. */
  HPSG,
  /** The preference overlay over chunks. */
  OVERLAY
}

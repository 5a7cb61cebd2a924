package org.cuteforce.grammar.internal.tdl;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a type or an instance, or an addendum to one.
 *
 * @param name the name, in lower case
 * @param status {@link #TYPE}, or an instance's status, which may be empty
 * @param addendum whether it was written with {@code :+}
 * @param affix its spelling change, if it has one
 * @param terms its description
 * @param source its file
 * @param offset where its name stands
 */
public record Definition(
    String name,
    String status,
    boolean addendum,
    @Nullable Affix affix,
    List<Term> terms,
    Source source,
    int offset) {
  /** The status of a type. No instance can have it, as it is no identifier. */
  public static final String TYPE = ":type";

  /** Returns an error that points to the name. */
  public IOException error(String cause) {
    return source.error(offset, cause);
  }
}

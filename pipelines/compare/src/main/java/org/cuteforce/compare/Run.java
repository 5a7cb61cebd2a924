package org.cuteforce.compare;

import java.util.List;

/**
 * What one parser made of all sentences. Immutable.
 *
 * @param view the name of its view in the CAS
 * @param seconds from tokens to trees in the CAS, by the wall clock
 */
record Run(String name, String view, double seconds, List<Parse> parses) {}

package org.cuteforce.train.internal.teach;

import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;

/**
 * A sentence with all that a teacher says of it.
 *
 * @param words one for each token
 */
public record Labelled(Sentence sentence, Derivation derivation, List<UdWord> words) {}

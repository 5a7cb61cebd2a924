# From docs/training.md.
# Prints: "f1"
# Prints: "pos_accuracy"
# Prints: "chunk_f1"
# Prints: "validated"
# Prints: "crossing"
./cuteforce eval DATA/redwoods/test/wsj21
./cuteforce eval --gold-supertags --backtrack none DATA/redwoods/test/wsj21
./cuteforce eval DATA/ewt/test.conllu.gz
./cuteforce eval DATA/conll2000/test.txt.gz
./cuteforce eval --grammar DATA/erg DATA/redwoods/test/vm32
./cuteforce eval --parser overlay DATA/masc/test

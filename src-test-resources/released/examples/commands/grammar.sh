# From docs/grammar.md.
# Prints: RELS
./cuteforce parse --grammar erg --format mrs notes.txt

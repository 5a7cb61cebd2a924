# From docs/semantics.md.
# Prints: RELS
# Prints: _try_v_1
./cuteforce parse --format mrs notes.txt
./cuteforce parse --grammar erg --semantics always --format eds notes.txt

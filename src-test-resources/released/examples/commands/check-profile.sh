# From docs/grammar.md.
# Prints: "same_mrs"
./cuteforce check --grammar erg tsdb/gold/mrs

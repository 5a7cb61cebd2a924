# From docs/strategies.md.
# Prints: "full_parses"
./cuteforce parse --parser overlay --strategy tuned --stats src-test-resources/sample.txt

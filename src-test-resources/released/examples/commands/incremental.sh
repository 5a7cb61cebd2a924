# From docs/searching.md.
# Prints: (end)
echo 'The company plans ended.' | ./cuteforce parse --backtrack optimistic --incremental

# From docs/searching.md.
# Prints: ACTIVE The/d_-_the_le
echo 'The company plans ended.' | ./cuteforce parse --backtrack optimistic --trace

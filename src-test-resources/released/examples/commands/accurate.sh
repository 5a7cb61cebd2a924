# From README.md.
# Prints: root_strict
./cuteforce parse --model accurate src-test-resources/sample.txt

# From README.md.
# Prints: Have you ever tried to argue with a cat?
./cuteforce parse src-test-resources/sample.txt

# From README.md.
# Prints: <svg
./cuteforce compare src-test-resources/compare.mrg --format html > report.html
cat report.html

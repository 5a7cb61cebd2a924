# From README.md.
# Prints: predicate	role	head	phrase	negated
# Prints: read	ARG1	board	the board	true
echo "The report that Mia tried to finish was not read by the board." | ./cuteforce parse --format facts | cut -f2-6

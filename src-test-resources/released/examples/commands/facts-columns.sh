# From docs/facts.md.
# Prints: buy	ARG1	Sandy	Sandy	false	false	true
echo "Kim and Sandy may buy old lamps at the bazaar." | ./cuteforce parse --format facts | cut -f2-8

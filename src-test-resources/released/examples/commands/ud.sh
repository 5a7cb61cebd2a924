# From docs/dependencies.md.
# Prints: 1	Otters	otter	NOUN	NNS	4	nsubj
echo "Otters don't sleep." | ./cuteforce parse --format ud | cut -f1-5,7,8

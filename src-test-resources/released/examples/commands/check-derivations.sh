# From docs/grammar.md.
# Prints: {"derivations": 1, "valid": 0}
# Prints: status 1
echo 'Him likes she.' | ./cuteforce parse --format udf | ./cuteforce check --grammar erg || echo "status $?"

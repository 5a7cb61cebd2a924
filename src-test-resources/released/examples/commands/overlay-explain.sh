# From docs/overlay.md.
# Prints: place-of-a-landmark
echo 'The park in Paris' | ./cuteforce parse --parser overlay --explain

# From docs/text.md.
# Prints: café	TokenRange=23:34
echo '<h1>Ferries</h1><p>The caf&eacute; <b>opens</b> at nine.' | ./cuteforce parse --input html --format ud | cut -s -f2,10

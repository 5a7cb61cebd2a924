# From docs/ace.md.
# Prints: SENT: It rained.
# Prints: _rain_v_1<3:9>
echo "It rained." | ./cuteforce ace -g erg -1Tf

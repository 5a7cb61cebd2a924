# From docs/server.md, on a free port.
# Prints: _rain_v_1
# Prints: predicate	role
coproc { exec ./cuteforce serve --port 0; }
trap "kill $COPROC_PID" EXIT
read -r url <&"${COPROC[0]}"
curl --fail "${url%/}/parse?input=It+rained.&mrs=simple"
curl --fail --data-binary @notes.txt "${url%/}/document?format=facts"

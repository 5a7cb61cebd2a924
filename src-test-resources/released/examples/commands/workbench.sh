# From docs/workbench.md.
# Prints: </html>
coproc { exec ./cuteforce workbench; }
trap "kill $COPROC_PID" EXIT
read -r said <&"${COPROC[0]}"
curl --fail "$(grep -o 'http://127.0.0.1:[^ ]*' <<< "$said")"

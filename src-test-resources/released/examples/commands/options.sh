# From docs/command.md and docs/overlay.md.
# Prints: root_strict
# Prints: <svg
# Prints: ROOT
# Prints: complete 
./cuteforce parse --parser hpsg --lines --encoding UTF-8 --threads 1 --model fast --input text \
  --constraint cfg --beam 8 --nbest 2 --color never --debug notes.txt
./cuteforce parse --ud --format svg notes.txt
./cuteforce parse --parser overlay --networks stored/1/places.atn --no-preferences --no-pruning \
  --work-limit 5000 --nbest 2 notes.txt
echo 'The park in Paris' | ./cuteforce parse --parser overlay --all
./cuteforce parse --parser overlay --strategy tuned --lattice stored/1/words.lattice
./cuteforce completion

# From docs/training.md.
# Prints: ud.model
./cuteforce train --ud DATA/ewt/train.conllu.gz \
  --output ud.model
ls

# From docs/training.md.
# Prints: semantics.model
./cuteforce train --only-semantics --grammar DATA/erg \
  --output semantics.model DATA/redwoods/train
ls

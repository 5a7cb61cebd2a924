# From docs/training.md.
# Prints: chunker.model
./cuteforce train --chunks DATA/conll2000/train.txt.gz \
  --output chunker.model
ls

# From docs/training.md.
# Prints: accurate.model
ln -s texts prose
./cuteforce train --kind large --epochs 1 --grammar DATA/erg --tagged DATA/ewt/train.conllu.gz \
  --output large.model DATA/redwoods/train
./cuteforce train --kind fast --epochs 1 --teacher large.model $(printf -- '--unlabelled %s ' prose/*) --labels labels \
  --grammar DATA/erg --tagged DATA/ewt/train.conllu.gz --output fast.model DATA/redwoods/train
./cuteforce train --kind accurate --epochs 1 --labels labels \
  --grammar DATA/erg --tagged DATA/ewt/train.conllu.gz --output accurate.model DATA/redwoods/train
ls

# From docs/strategies.md.
# Prints: version 1
gzip -dc DATA/ewt/train.conllu.gz | sed -n 's/^# text = //p' > ewt.txt
./cuteforce tune --text ewt.txt --lines --f1 76.5 --short-f1 87.2 DATA/masc/dev

# From docs/strategies.md.
# Prints: version 1
ln -s notes.txt corpus.txt
ln -s DATA/masc/dev trees
./cuteforce tune --text corpus.txt trees/ > my.strategy
cat my.strategy

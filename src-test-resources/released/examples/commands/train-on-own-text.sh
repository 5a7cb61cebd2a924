# From docs/training.md.
# Prints: papers.model
ln -s notes.txt papers.txt
./cuteforce train --unlabelled papers.txt --sentences 20000 --output papers.model
ls

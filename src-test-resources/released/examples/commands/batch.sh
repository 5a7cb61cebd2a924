# From docs/batch.md.
# Prints: sample.txt.xmi
# Prints: TypeSystem.xml
# Prints: sample.txt.conllu
./cuteforce batch texts parsed
./cuteforce batch --format conllu --include '*.txt' texts parsed
ls parsed

# From docs/command.md and docs/formats.md.
# Prints: all formats
for format in tree udf udx penn conllu json mrs mrs-json eds dmrs svg html facts ud conll2000; do
  echo 'Dogs bark.' | ./cuteforce parse --format "$format" | grep -c bark
done
echo "all formats"

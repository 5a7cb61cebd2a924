# From docs/batch.md.
# Prints: (root_
./cuteforce process --grammar erg tsdb/skeletons/mrs tsdb/cuteforce/mrs
cat tsdb/cuteforce/mrs/result

"""From a message to its meaning: spans, parsing, compression, patterns and organisation."""

"""Chinese text: normalising, numerals, longest match, segmentation and spelling."""

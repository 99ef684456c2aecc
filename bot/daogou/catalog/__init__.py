"""What a shop sells: the domain pack, import, the search index and ranking."""

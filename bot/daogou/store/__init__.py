"""What outlives a process: the catalogue, conversations and what the guide has learned."""

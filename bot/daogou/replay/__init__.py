"""Logged messages run through today's guide."""

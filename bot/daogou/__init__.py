"""Daogou (导购): a Chinese conversational shopping guide."""

"""What a shop's operator reads from the stored conversations, and the labels that they write back."""
